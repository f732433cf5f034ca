// What other areas embed in their own pages.
export { BookTable, type BookTableFilter } from './book-table';
export { AddRowButton } from './row-dialog';
export { TemplateButtons } from './templates';
