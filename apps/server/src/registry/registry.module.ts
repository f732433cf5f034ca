import { Module, type OnModuleInit } from '@nestjs/common';
import { IntakeModule, TableCatalog } from '../intake';
import { Registry } from './registry';
import { handlersTable, plantsTable, producersTable } from './tables';

@Module({ imports: [IntakeModule], providers: [Registry], exports: [Registry] })
export class RegistryModule implements OnModuleInit {
  constructor(private readonly catalog: TableCatalog) {}

  onModuleInit(): void {
    this.catalog.register(handlersTable, plantsTable, producersTable);
  }
}
