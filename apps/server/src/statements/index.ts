export * from './document-catalog';
export * from './document-kind';
export * from './kinds/subjects';
export * from './month-access';
export * from './statements.module';
export * from './statements.service';
export * from './stored-month';
