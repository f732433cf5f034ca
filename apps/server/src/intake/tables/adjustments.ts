import { column } from '@milkpool/tables';
import { bookColumn } from '../catalog/columns';
import { defineTable } from '../catalog/table-definition';

export const adjustmentsTable = defineTable({
  name: 'adjustments',
  title: 'Adjustments',
  description: "Lines that staff add to a handler's value.",
  columns: {
    month: bookColumn.month,
    order: bookColumn.order,
    reportId: bookColumn.reportId,
    amount: column.money({ aliases: ['amt'], help: 'Positive adds to the value.' }),
    paragraph: column.text({ help: 'The paragraph that calls for it, like 1126.60(f).' }).optional(),
    reason: column.text({ aliases: ['description'] }),
  },
  replaces: { scope: ['order', 'month', 'reportId'] },
  handlersMay: 'see_own',
});
