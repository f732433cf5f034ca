import { money, sumBy, exact, totalOf, type IsoDate, type Line } from '@milkpool/figures';
import type { Directory } from '@milkpool/orders';
import type { Issue } from '../issue';
import { lineRow, lineTable, lineTotal } from '../line-table';
import { day, dollars, figure, note, type Document } from '../model';
import type { DailyPounds, Parties } from './payment';
import { dailyTable, producerLetterhead } from './producer-parts';

export interface PartialPayment extends Parties {
  half: 1 | 2;
  due: IsoDate;
  /** The days of that half. */
  days: DailyPounds[];
  /** The payment and any deductions, signed so that they add up to the net. */
  lines: Line[];
}

const PERIODS = { 1: 'the first 15 days', 2: 'the 16th to the last day' };

/** The statement that goes with a partial payment, § .73. It needs no closed month. */
export function partialStatement(issue: Issue, directory: Directory, payment: PartialPayment): Document {
  const pounds = exact(sumBy(payment.days, (each) => each.pounds));
  const net = money(totalOf(payment.lines));
  return {
    ...producerLetterhead(issue, 'Producer’s statement: partial payment', directory, payment),
    highlights: [
      { label: `Pounds, ${PERIODS[payment.half]}`, value: figure(pounds) },
      { label: 'Net payment', value: dollars(net) },
      { label: 'To be received by', value: day(payment.due) },
    ],
    blocks: [
      lineTable('Payment', [...payment.lines.map(lineRow), lineTotal('Net payment', net)]),
      note('A partial payment is made before the month’s prices are known. It comes off the final payment.'),
      dailyTable(payment.days, pounds),
    ],
  };
}
