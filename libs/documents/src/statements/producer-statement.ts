import { dec, formatDollars, type Exact } from '@milkpool/figures';
import type { Pool, ProducerCheck } from '@milkpool/orders';
import { lineRow, lineSubtotal, lineTable, lineTotal, negated, takenOff } from '../line-table';
import { day, dollars, figure, note, row, table } from '../model';
import type { Block, Cell, Document, Note, Table } from '../model';
import { changesSince, ONLY_THE_DIFFERENCE } from './changes';
import type { SettledMonth } from './settled-month';
import { finalDueDate, netOf, signedLines, type DailyPounds, type Payment } from './payment';
import { dailyTable, perHundred, producerLetterhead } from './producer-parts';

export interface ProducerMonth extends Payment {
  days: DailyPounds[];
  /** The same check in the revision before, if there was one. */
  before?: ProducerCheck;
  /** Sections that other areas add. */
  extraBlocks: Block[];
}

/** The supporting statement of § .73 that goes with the final payment. */
export function producerStatement(month: SettledMonth, producer: ProducerMonth): Document {
  const { check, before } = producer;
  const net = netOf(producer);
  const changes = changesSince(
    month.revision,
    [
      {
        result: 'Final payment at the order minimum',
        before: before ? signedLines({ check: before, extraLines: [] }) : [],
        now: signedLines({ check, extraLines: [] }),
      },
    ],
    ONLY_THE_DIFFERENCE,
  );
  return {
    ...producerLetterhead(month, 'Producer’s statement: final payment', month.directory, check),
    stamp: changes.stamp,
    highlights: [
      { label: 'Pounds of milk', value: figure(check.pounds) },
      { label: 'Value at minimum rates', value: dollars(check.gross) },
      { label: 'Net payment', value: dollars(net) },
      { label: 'To be received by', value: day(finalDueDate(check, month.dueDates)) },
    ],
    blocks: [
      paymentTable(month, producer, net),
      ...negativePpdNote(check, month.pool),
      ...overpaidNote(net),
      ...changes.blocks,
      ...(producer.days.length > 0 ? [testTable(check), dailyTable(producer.days, check.pounds)] : []),
      ...producer.extraBlocks,
    ],
  };
}

function paymentTable({ rules }: SettledMonth, { check, extraLines }: Payment, net: Exact): Table {
  const minimum = lineSubtotal('Final payment at the order minimum', check.final, rules.cites.finalPayment);
  return lineTable('Payment', [
    ...check.grossLines.map(lineRow),
    lineSubtotal('Value at the order’s minimum rates', check.gross),
    ...check.lessLines.map(takenOff).map(lineRow),
    ...(extraLines.length > 0 ? [minimum, ...extraLines.map(lineRow)] : []),
    lineTotal('Net payment', net, rules.cites.producerStatement),
  ]);
}

function negativePpdNote(check: ProducerCheck, pool: Pool): Note[] {
  if (!check.grossLines.some(({ key, rate }) => key.startsWith('ppd') && dec(rate ?? 0).lt(0))) return [];
  const cause = dec(pool.ppd ?? 0).lt(0)
    ? 'the components paid for above were worth more this month than the market’s milk earned in all its uses'
    : 'your milk went to a plant in a zone priced below the order’s base zone';
  return [
    note(`The producer price differential is negative because ${cause}; it is part of the price, not a deduction.`),
  ];
}

function overpaidNote(net: Exact): Note[] {
  if (dec(net).gte(0)) return [];
  const excess = formatDollars(negated(net));
  return [note(`Payments and deductions came to ${excess} more than the milk’s value. That is carried to next month.`)];
}

function testTable({ pounds, butterfatLb, proteinLb, otherSolidsLb, scc, gross }: ProducerCheck): Table {
  const component = (name: string, lb: Exact | null): [string, Cell][] =>
    lb === null
      ? []
      : [
          [`${name} lb`, figure(lb)],
          [`${name} %`, perHundred(lb, pounds, 2)],
        ];
  const tests: [string, Cell][] = [
    ...component('Butterfat', butterfatLb),
    ...component('Protein', proteinLb),
    ...component('Other solids', otherSolidsLb),
  ];
  if (scc !== null) tests.push(['Somatic cells (1,000)', figure(scc)]);
  tests.push(['Value per cwt', perHundred(gross, pounds, 2)]);
  return table({
    title: 'Components and tests',
    columns: tests.map(([title]) => ({ title })),
    rows: [row(...tests.map(([, cell]) => cell))],
  });
}
