import { Module, type OnModuleInit } from '@nestjs/common';
import { ColumnNamesController } from './api/column-names.controller';
import { ImportsController } from './api/imports.controller';
import { SubmissionsController } from './api/submissions.controller';
import { TablesController } from './api/tables.controller';
import { Book } from './book/book';
import { Browsing } from './browsing/browsing';
import { TableCatalog } from './catalog/table-catalog';
import { Deliveries } from './deliveries/deliveries';
import { Files } from './files/files';
import { ColumnMappings } from './imports/column-mappings';
import { Imports } from './imports/imports';
import { Uploads } from './imports/uploads';
import { OrderSettings } from './settings/order-settings';
import { Submissions } from './submissions/submissions';
import { adjustmentsTable } from './tables/adjustments';
import { deductionsTable } from './tables/deductions';
import { deliveriesTable } from './tables/deliveries';
import { reportsTable } from './tables/reports';

const SHARED = [TableCatalog, Book, Deliveries, Files, Imports, OrderSettings, Submissions];

@Module({
  controllers: [TablesController, ImportsController, ColumnNamesController, SubmissionsController],
  providers: [...SHARED, Browsing, ColumnMappings, Uploads],
  exports: SHARED,
})
export class IntakeModule implements OnModuleInit {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly settings: OrderSettings,
  ) {}

  onModuleInit(): void {
    this.catalog.register(deliveriesTable, reportsTable, deductionsTable, adjustmentsTable, this.settings.table);
  }
}
