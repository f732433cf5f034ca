export { Book, type AsItStood, type RowFilter } from './book/book';
export { bookColumn } from './catalog/columns';
export { TableCatalog } from './catalog/table-catalog';
export {
  defineTable,
  withAfterImport,
  type Period,
  type RowOf,
  type Sourced,
  type TableDefinition,
} from './catalog/table-definition';
export { Deliveries, type DeliveryFilter, type Pickup } from './deliveries/deliveries';
export { Files, type StoredFile } from './files/files';
export { fileAt, filesAt, findBookFiles } from './files/local-files';
export { describeImport, type ImportResult } from './imports/import-result';
export { Imports, type FormRow, type ImportOptions } from './imports/imports';
export { IntakeModule } from './intake.module';
export { OrderSettings, type SettingInForce } from './settings/order-settings';
export type { SettingDefinition } from './settings/settings';
export { Submissions, type SubmissionSummary } from './submissions/submissions';
export { adjustmentsTable } from './tables/adjustments';
export { deductionsTable } from './tables/deductions';
export { deliveriesTable } from './tables/deliveries';
export { reportsTable } from './tables/reports';
