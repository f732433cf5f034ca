export * from './bank';
export * from './files/file-name';
export * from './files/zip';
export * from './model';
export * from './pdf/render-pdf';
