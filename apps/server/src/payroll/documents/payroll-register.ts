import {
  addresseeOf,
  day,
  dollars,
  figure,
  letterhead,
  LINE_COLUMNS,
  lineRow,
  note,
  row,
  subtotal,
  table,
  total,
  amount,
} from '@milkpool/documents';
import type { Document, Issue } from '@milkpool/documents';
import { exact, sumBy } from '@milkpool/figures';
import { PAYDAY_NAMES, type Handler, type PayItem } from '@milkpool/orders';
import type { PayRun } from '../runs/pay-runs';
import { totalToPay } from '../runs/payrolls';

/** Every line of a payroll as it was run, payee by payee. */
export function payrollRegister(issue: Issue, handler: Handler, run: PayRun, items: readonly PayItem[]): Document {
  const blank = [null, null, null, null];
  const rows = items.flatMap(({ supplier, lines, due, net }) => {
    const payee = [supplier.reportId, supplier.id, supplier.name];
    const to = supplier.collector ? `Net, to ${supplier.collector.name}` : 'Net';
    return [
      ...lines.map((line) => row(...payee, ...lineRow(line).cells, day(due))),
      subtotal(...payee, to, ...blank, amount(net), null),
    ];
  });
  const net = sumBy(items, (item) => item.net);
  return {
    ...letterhead(issue, `Payroll register: ${PAYDAY_NAMES[run.payment].toLowerCase()}`, `handler ${run.handlerId}`),
    addressee: addresseeOf(handler),
    landscape: true,
    facts: [
      { label: 'Run', value: String(run.run) },
      { label: 'Run by', value: run.madeBy },
      ...(run.reason === null ? [] : [{ label: 'Reason', value: run.reason }]),
    ],
    highlights: [
      { label: 'Payments', value: figure(items.length) },
      { label: 'Pounds of milk', value: figure(exact(sumBy(items, ({ pounds }) => pounds))) },
      { label: 'To pay', value: dollars(totalToPay(items)) },
    ],
    blocks: [
      table({
        title: 'Lines',
        columns: [{ title: 'Report' }, { title: 'Supplier ID' }, { title: 'Name' }, ...LINE_COLUMNS, { title: 'Due' }],
        rows: [...rows, total('Total', null, null, null, ...blank, amount(net), null)],
        main: true,
      }),
      ...(net.eq(totalToPay(items)) ? [] : [note('A net below zero is not paid. It is carried to the next month.')]),
    ],
  };
}
