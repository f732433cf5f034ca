import { dec, exact, sum, totalOf, type DecimalLike, type Exact, type Line } from '@milkpool/figures';
import { CLASSES, className, type OrderRules, type Pool } from '@milkpool/orders';
import { amount, figure, row, subtotal, table, total, type Cell, type Row, type Table } from '../model';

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

/** § .61, in the order in which market administrators publish it. */
export function poolComputation({ cites }: OrderRules, pool: Pool): Table {
  const inClass = (use: number): Line[] => pool.valueLines.filter(({ key }) => key.startsWith(`class${use}.`));
  const cells = pool.valueLines.filter(({ key }) => key === 'somaticCells');
  const producerMilk = [...CLASSES.flatMap(inClass), ...cells];
  const others = pool.valueLines.filter((line) => !producerMilk.includes(line));

  const dividedBy = poundsIn(pool.dividedByCwt);
  const price = pool.ppd ?? pool.uniformSkim ?? pool.uniformPrice;
  const priceName = pool.ppd === null ? 'Uniform skim milk price' : 'Producer price differential';
  const reserveRate = exact(dec(pool.quotient).minus(price), 6);

  const rows = [
    ...CLASSES.flatMap((use) => [
      row(`${className(use)} producer milk`, null, figure(pool.classes[use].pounds)),
      ...inClass(use).map(poolRow),
    ]),
    ...cells.map(poolRow),
    subtotal('Total producer milk', null, figure(pool.producerMilk.pounds), null, null, amount(totalOf(producerMilk))),
    ...others.map(poolRow),
    subtotal('Total of handlers’ values', cites.pool.handlerValue, null, null, null, amount(pool.handlerValue)),
    ...pool.lines.filter(({ key }) => key !== 'handlerValue').map(poolRow),
    subtotal(...perCwt('Total value', cites.pool.divide, dividedBy, pool.quotient, pool.totalValue)),
    row(...perCwt('Less the reserve', cites.pool.reserve, null, `-${reserveRate}`, dec(pool.reserve).neg())),
    total(...perCwt(priceName, null, dividedBy, price, sum([pool.totalValue, dec(pool.reserve).neg()]))),
  ];
  return table({ title: `Computation of the ${priceName.toLowerCase()}`, columns: COLUMNS, rows });
}
