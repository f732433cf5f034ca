import { column } from '@milkpool/tables';
import { bookColumn } from '../catalog/columns';
import { defineTable } from '../catalog/table-definition';

export const deductionsTable = defineTable({
  name: 'deductions',
  title: 'Deductions',
  description: 'What a producer has authorized to come off the final payment: an amount, or a rate per hundredweight.',
  columns: {
    month: bookColumn.month,
    order: bookColumn.order,
    reportId: bookColumn.reportId,
    producerId: bookColumn.producerId,
    description: column.text({ aliases: ['deduction', 'desc'] }).default('Deduction'),
    amount: column.money({ aliases: ['amt'] }).optional(),
    ratePerCwt: column
      .decimal({ unit: 'dollars', min: '-20', max: '20', aliases: ['rate', 'rate cwt'], help: 'In dollars.' })
      .optional(),
  },
  needsOneOf: [['amount', 'ratePerCwt']],
  replaces: { scope: ['order', 'month', 'reportId'] },
  handlersMay: 'file_own',
  check({ amount, ratePerCwt }, report) {
    if (amount === null && ratePerCwt === null) report.refuse('amount', 'Give an amount or a rate per hundredweight.');
    if (amount !== null && ratePerCwt !== null) {
      report.refuse('amount', `There is both an amount, ${amount}, and a rate, ${ratePerCwt}. Give one of them.`);
    }
  },
});
