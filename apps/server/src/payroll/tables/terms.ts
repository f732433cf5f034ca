import type { Exact, Month } from '@milkpool/figures';
import { PREMIUM_BASES } from '@milkpool/orders';
import { column, type RowReport } from '@milkpool/tables';
import { bookColumn, defineTable } from '../../intake';

const throughMonth = column
  .month({ aliases: ['until', 'through', 'last month'], help: 'The last month of milk. Empty: until further notice.' })
  .optional();

const monthlySum = column.money({ min: '0', help: 'A sum for each month, where there is no rate.' }).optional();

function checkTerm(
  row: { amount: Exact | null; fromMonth: Month | null; throughMonth: Month | null },
  rate: Exact | null,
  report: RowReport<'amount' | 'throughMonth'>,
): void {
  if ((row.amount === null) === (rate === null)) report.refuse('amount', 'Give an amount or a rate, and not both.');
  if (row.fromMonth !== null && row.throughMonth !== null && row.throughMonth < row.fromMonth) {
    report.refuse('throughMonth', `It ends in ${row.throughMonth}, before it begins. Check the two months.`);
  }
}

export const premiumsTable = defineTable({
  name: 'handler_premiums',
  title: 'Premiums above the minimum',
  description: 'What a handler pays its producers beyond the order minimum, month after month.',
  columns: {
    order: bookColumn.order,
    handlerId: bookColumn.handlerId,
    producerId: bookColumn.producerId.optional(),
    description: column.text({ aliases: ['premium'] }),
    rate: column
      .decimal({ unit: 'dollars', min: '0', max: '20', places: 6, leastPlaces: 2, help: 'In dollars.' })
      .optional(),
    per: column.choice(PREMIUM_BASES, { help: 'A hundredweight of milk, or a pound of a component.' }).default('cwt'),
    amount: monthlySum,
    fromMonth: bookColumn.fromMonth,
    throughMonth,
  },
  needsOneOf: [['rate', 'amount']],
  replaces: { key: ['order', 'handlerId', 'producerId', 'description', 'fromMonth'] },
  handlersMay: 'file_own',
  check: (row, report) => checkTerm(row, row.rate, report),
});

export const standingDeductionsTable = defineTable({
  name: 'standing_deductions',
  title: 'Standing deductions',
  description: 'What a producer has authorized in writing to come off every month’s pay.',
  columns: {
    order: bookColumn.order,
    handlerId: bookColumn.handlerId,
    producerId: bookColumn.producerId,
    description: column.text({ aliases: ['deduction'] }),
    ratePerCwt: column
      .decimal({ unit: 'dollars', min: '0', max: '20', places: 6, leastPlaces: 2, help: 'In dollars.' })
      .optional(),
    amount: monthlySum,
    authorization: column.text({ help: 'The number or name of the signed paper.' }),
    authorizedOn: column.date({ aliases: ['signed on', 'signed'], help: 'When the producer signed it.' }),
    fromMonth: bookColumn.fromMonth,
    throughMonth,
    onPartial: column.yesNo({ help: 'Take it from the partial payment, as far as that goes.' }).default(false),
  },
  needsOneOf: [['ratePerCwt', 'amount']],
  replaces: { key: ['order', 'handlerId', 'producerId', 'description', 'fromMonth'] },
  handlersMay: 'file_own',
  check: (row, report) => checkTerm(row, row.ratePerCwt, report),
});

/** § .73(a)(2) subjects a correction to the market administrator's approval, so only staff file one. */
export const correctionsTable = defineTable({
  name: 'pay_corrections',
  title: 'Corrections of earlier payments',
  description: 'An approved correction of an error in an earlier payment, made with this month’s final payment.',
  columns: {
    month: bookColumn.month,
    order: bookColumn.order,
    handlerId: bookColumn.handlerId,
    producerId: bookColumn.producerId,
    amount: column.money({ help: 'Positive where the producer is owed it.' }),
    reason: column.text({ help: 'It is printed on the producer’s statement.' }),
  },
  replaces: { key: ['order', 'month', 'handlerId', 'producerId', 'reason'] },
  handlersMay: 'see_own',
});
