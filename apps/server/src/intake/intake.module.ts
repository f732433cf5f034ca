import { Module, type OnModuleInit } from '@nestjs/common';
import { Book } from './book/book';
import { TableCatalog } from './catalog/table-catalog';
import { Deliveries } from './deliveries/deliveries';
import { Files } from './files/files';
import { ColumnMappings } from './imports/column-mappings';
import { Imports } from './imports/imports';
import { OrderSettings } from './settings/order-settings';
import { Submissions } from './submissions/submissions';
import { adjustmentsTable } from './tables/adjustments';
import { deductionsTable } from './tables/deductions';
import { deliveriesTable } from './tables/deliveries';
import { reportsTable } from './tables/reports';

const SHARED = [TableCatalog, Book, Deliveries, Files, Imports, OrderSettings, Submissions];

@Module({ providers: [...SHARED, ColumnMappings], exports: SHARED })
export class IntakeModule implements OnModuleInit {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly settings: OrderSettings,
  ) {}

  onModuleInit(): void {
    this.catalog.register(deliveriesTable, reportsTable, deductionsTable, adjustmentsTable, this.settings.table);
  }
}
