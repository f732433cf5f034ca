import { dec, exact, money, sum, sumBy, totalOf, type Exact } from '@milkpool/figures';
import { addresseeOf, letterhead } from '../issue';
import { LINE_COLUMNS, lineRow } from '../line-table';
import { day, dollars, figure, note, row, table, total, type Document } from '../model';
import { named, reportName, type SettledMonth } from './settled-month';
import { isCollected, netOf, signedLines, type Payment } from './payment';

interface FigureColumn {
  title: string;
  of: (payment: Payment) => Exact | null;
  /** The least places of its total. A column without them has no total. */
  places?: number;
}

/** Whatever comes off the gross and has no column of its own, so that every row adds up. */
function otherDeductions({ check }: Payment): Exact {
  return money(dec(check.gross).minus(sum([check.partial, check.marketingService, check.marginPremium, check.final])));
}

const COLUMNS: FigureColumn[] = [
  { title: 'Pounds', of: ({ check }) => check.pounds, places: 0 },
  { title: 'Butterfat lb', of: ({ check }) => check.butterfatLb, places: 2 },
  { title: 'Protein lb', of: ({ check }) => check.proteinLb, places: 2 },
  { title: 'Other solids lb', of: ({ check }) => check.otherSolidsLb, places: 2 },
  { title: 'SCC', of: ({ check }) => check.scc },
  { title: 'Gross', of: ({ check }) => check.gross, places: 2 },
  { title: 'Partial', of: ({ check }) => check.partial, places: 2 },
  { title: 'Marketing service', of: ({ check }) => check.marketingService, places: 2 },
  { title: 'Deductions', of: otherDeductions, places: 2 },
  { title: 'Margin premium', of: ({ check }) => check.marginPremium, places: 2 },
  { title: 'Beyond minimum', of: ({ extraLines }) => money(totalOf(extraLines)), places: 2 },
  { title: 'Net', of: netOf, places: 2 },
];

function columnTotal({ of, places }: FigureColumn, payments: Payment[]): Exact | null {
  const figures = payments.map(of).filter((value) => value !== null);
  return places === undefined || figures.length === 0 ? null : exact(sum(figures), places);
}

/** One report's producers, and the handler that pays them. */
export interface ReportPayroll {
  reportId: string;
  handlerId: string;
  payments: Payment[];
}

function payrollHead(month: SettledMonth, title: string, payroll: ReportPayroll): Omit<Document, 'blocks'> {
  const { reportId, handlerId, payments } = payroll;
  return {
    ...letterhead(month, title, `report ${reportId}`),
    addressee: addresseeOf(month.directory.handler(handlerId)),
    facts: [
      { label: 'Report', value: named(reportName(month.directory, reportId), reportId) },
      { label: 'Due to producers', value: day(month.dueDates.finalPayment) },
      { label: 'Due to cooperatives', value: day(month.dueDates.finalToCooperatives) },
    ],
    highlights: [
      { label: 'Producers', value: figure(payments.length) },
      { label: 'Pounds of milk', value: figure(exact(sumBy(payments, ({ check }) => check.pounds))) },
      { label: 'Value at minimum rates', value: dollars(money(sumBy(payments, ({ check }) => check.gross))) },
      { label: 'Net payments', value: dollars(money(sumBy(payments, netOf))) },
    ],
  };
}

/** One row a producer. */
export function payrollTable(month: SettledMonth, payroll: ReportPayroll): Document {
  const { payments } = payroll;
  const rows = payments.map((payment) => {
    const { check } = payment;
    const figures = COLUMNS.map(({ of }) => figure(of(payment)));
    const collector = isCollected(check) ? check.paidThrough : null;
    return row(check.producerId, month.directory.producer(check.producerId).name, collector, ...figures);
  });
  const totals = COLUMNS.map((column) => figure(columnTotal(column, payments)));
  return {
    ...payrollHead(month, 'Producer payroll', payroll),
    landscape: true,
    blocks: [
      table({
        title: 'Final payments',
        columns: [
          { title: 'Producer ID' },
          { title: 'Name', wide: true },
          { title: 'Paid through' },
          ...COLUMNS.map(({ title }) => ({ title })),
        ],
        rows: [...rows, total('Total', null, null, ...totals)],
        main: true,
      }),
      note(
        'Net is the gross, less the four columns after it, plus what the handler pays beyond the order minimum. ' +
          'SCC is the somatic cell count in thousands.',
      ),
    ],
  };
}

/** Every line of every producer's statement: what those statements are in a spreadsheet. */
export function paymentLines(month: SettledMonth, payroll: ReportPayroll): Document {
  const rows = payroll.payments.flatMap((payment) => {
    const { producerId, name } = month.directory.producer(payment.check.producerId);
    return signedLines(payment).map((line) => row(producerId, name, line.key, ...lineRow(line).cells));
  });
  const columns = [{ title: 'Producer ID' }, { title: 'Name' }, { title: 'Key' }, ...LINE_COLUMNS];
  return {
    ...payrollHead(month, 'Producers’ statements, line by line', payroll),
    blocks: [table({ title: 'Lines', columns, rows, main: true })],
  };
}
