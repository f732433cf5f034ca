import { Module, type OnModuleInit } from '@nestjs/common';
import { IntakeModule, TableCatalog } from '../intake';
import { Registry } from './registry';
import { RegistryController } from './registry.controller';
import { Reporters } from './reporters';
import { handlersTable, plantsTable, producersTable } from './tables';

@Module({
  imports: [IntakeModule],
  controllers: [RegistryController],
  providers: [Registry, Reporters],
  exports: [Registry],
})
export class RegistryModule implements OnModuleInit {
  constructor(private readonly catalog: TableCatalog) {}

  onModuleInit(): void {
    this.catalog.register(handlersTable, plantsTable, producersTable);
  }
}
