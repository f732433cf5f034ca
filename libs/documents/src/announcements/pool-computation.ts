import {
  amountLine,
  dec,
  exact,
  line,
  present,
  sum,
  totalOf,
  type DecimalLike,
  type Exact,
  type Line,
} from '@milkpool/figures';
import { class1Prices, CLASSES, className } from '@milkpool/orders';
import { amount, figure, group, row, subtotal, table, total, type Cell, type Row, type Table } from '../model';
import type { SettledMonth } from '../statements/settled-month';

const COLUMNS = [
  { title: 'Item', wide: true },
  { title: 'Paragraph', quiet: true },
  { title: 'Pounds', width: 13 },
  { title: 'Rate', width: 9 },
  { title: 'Per', quiet: true },
  { title: 'Value', width: 14 },
];

function poundsIn(hundredweight: Exact): Exact {
  return exact(dec(hundredweight).times(100));
}

/** Administrators publish pounds, even beside a price per hundredweight. */
function poolRow({ label, cite, quantity, unit, rate, amount: value }: Line): Row {
  const pounds = quantity === undefined || unit === 'share' ? null : unit === 'cwt' ? poundsIn(quantity) : quantity;
  const price = pounds !== null && rate !== undefined ? [figure(rate), unit ?? null] : [null, null];
  return row(label, cite, figure(pounds), ...price, amount(value));
}

function perCwt(
  label: string,
  cite: string | null,
  pounds: Exact | null,
  rate: Exact,
  value: DecimalLike | null,
): Cell[] {
  return [label, cite, figure(pounds), figure(rate), 'cwt', value === null ? null : amount(value)];
}

/**
 * Class I is priced plant by plant, so its sum has no one rate. As administrators publish it, it stands at the base
 * zone's prices, and the rest of the stored value is one line for location.
 */
function atBaseZone({ rules, pool, prices }: SettledMonth, lines: Line[]): Line[] {
  if (lines.every(({ rate }) => rate !== undefined)) return lines;
  const zone = present(
    pool.zones.find(({ adjustment }) => dec(adjustment).isZero()),
    'the base zone',
  );
  const base = class1Prices(prices.advanced, zone.differential).prices;
  const restated = lines.map((each) => {
    const { quantity, unit } = each;
    if (quantity === undefined || unit === undefined) return each;
    return line({ ...each, quantity, unit, rate: unit === 'cwt' ? base.skim : base.butterfat });
  });
  const label = `Class I location adjustments${rules.class1Surcharge ? ' and surcharge' : ''}`;
  const rest = totalOf(lines).minus(totalOf(restated));
  return [...restated, amountLine({ key: 'class1.location', label, cite: '§ 1000.52', amount: rest })];
}

/** § .61, in the order in which market administrators publish it. */
export function poolComputation(month: SettledMonth): Table {
  const { pool } = month;
  const { cites } = month.rules;
  const inClass = (use: number): Line[] => pool.valueLines.filter(({ key }) => key.startsWith(`class${use}.`));
  const cells = pool.valueLines.filter(({ key }) => key === 'somaticCells');
  const producerMilk = [...CLASSES.flatMap(inClass), ...cells];
  const others = pool.valueLines.filter((each) => !producerMilk.includes(each));

  const dividedBy = poundsIn(pool.dividedByCwt);
  const price = pool.ppd ?? pool.uniformSkim ?? pool.uniformPrice;
  const priceName = pool.ppd === null ? 'Uniform skim milk price' : 'Producer price differential';
  const reserveRate = exact(dec(pool.quotient).minus(price), 6);

  const rows = [
    ...CLASSES.flatMap((use) => [
      group(className(use)),
      row('Producer milk', null, figure(pool.classes[use].pounds)),
      ...(use === 1 ? atBaseZone(month, inClass(use)) : inClass(use)).map(poolRow),
    ]),
    group('All classes'),
    ...cells.map(poolRow),
    subtotal('Total producer milk', null, figure(pool.producerMilk.pounds), null, null, amount(totalOf(producerMilk))),
    ...others.map(poolRow),
    subtotal('Total of handlers’ values', cites.pool.handlerValue, null, null, null, amount(pool.handlerValue)),
    ...pool.lines.filter(({ key }) => key !== 'handlerValue').map(poolRow),
    subtotal(...perCwt('Total value', cites.pool.divide, dividedBy, pool.quotient, pool.totalValue)),
    row(...perCwt('Less the reserve', cites.pool.reserve, null, `-${reserveRate}`, dec(pool.reserve).neg())),
    total(...perCwt(priceName, null, dividedBy, price, sum([pool.totalValue, dec(pool.reserve).neg()]))),
  ];
  return table({ title: `Computation of the ${priceName.toLowerCase()}`, columns: COLUMNS, rows, unbroken: true });
}
