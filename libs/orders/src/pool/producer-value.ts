import { amountLine, dec, exactCwt, line, present, type Decimal, type DecimalLike, type Line } from '@milkpool/figures';
import { productLb } from '../classification/pounds';
import type { Market } from '../month/market';
import type { MonthInput } from '../month/month-input';
import type { Pool } from '../month/month-result';
import type { Milk } from '../month/producer-milk';
import { poundsByPlant } from '../month/reports';
import { componentLine, hasQuantity } from '../value/class-value';
import type { ValuedReport } from '../value/handler-value';

export type PoolPrice = Pick<Pool, 'ppd' | 'uniformSkim' | 'uniformButterfat' | 'uniformPrice'>;

type Weights = Record<'pounds' | 'butterfatLb' | 'proteinLb' | 'otherSolidsLb', DecimalLike>;

const FROM_PRICES = ['deliveries', 'prices'];
const FROM_POOL = ['deliveries', 'pool'];

export function componentValue({ prices }: MonthInput, milk: Weights, cite: string): Line[] {
  const from = FROM_PRICES;
  return [
    componentLine('butterfat', milk.butterfatLb, prices.butterfat, {
      key: 'butterfat',
      label: 'Butterfat',
      cite,
      from,
    }),
    componentLine('protein', milk.proteinLb, prices.protein, { key: 'protein', label: 'Protein', cite, from }),
    componentLine('otherSolids', milk.otherSolidsLb, prices.otherSolids, {
      key: 'otherSolids',
      label: 'Other solids',
      cite,
      from,
    }),
  ];
}

function plantLine(
  kind: string,
  label: string,
  plantId: string,
  pounds: DecimalLike,
  rate: Decimal,
  cite: string,
): Line {
  const from = [...FROM_POOL, `plant:${plantId}`];
  return line({
    key: `${kind}.${plantId}`,
    label: `${label} ${plantId}`,
    cite,
    quantity: exactCwt(pounds),
    unit: 'cwt',
    rate,
    from,
  });
}

/** Milk at the announced prices, less any somatic cell line. A report (§ .71(b)) and a producer (§ .73) share it. */
export function valueAtPoolPrice(
  { input, prices }: Market,
  price: PoolPrice,
  milk: readonly Milk[],
  weights: Weights,
  cite: string,
): Line[] {
  if (price.ppd !== null) {
    const ppd = dec(price.ppd);
    const differentials = poundsByPlant(milk).map(([plantId, pounds]) =>
      plantLine('ppd', 'Producer price differential at', plantId, pounds, ppd.plus(prices.adjustmentAt(plantId)), cite),
    );
    return [...componentValue(input, weights, cite), ...differentials];
  }
  const skim = present(price.uniformSkim, 'the uniform skim price');
  const butterfat = present(price.uniformButterfat, 'the uniform butterfat price');
  return [
    componentLine('skim', dec(weights.pounds).minus(dec(weights.butterfatLb)), skim, {
      key: 'skim',
      label: 'Skim milk',
      cite,
      from: FROM_POOL,
    }),
    componentLine('butterfat', weights.butterfatLb, butterfat, {
      key: 'butterfat',
      label: 'Butterfat',
      cite,
      from: FROM_POOL,
    }),
    ...poundsByPlant(milk).map(([plantId, pounds]) =>
      plantLine('location', 'Location adjustment at', plantId, pounds, prices.adjustmentAt(plantId), cite),
    ),
  ];
}

/** § .71(b): what the handler keeps to pay for its milk. */
export function producerValueLines(market: Market, valued: ValuedReport, price: PoolPrice): Line[] {
  const cite = market.input.rules.cites.producerValue;
  const lines = valueAtPoolPrice(market, price, valued.report.milk, valued.producerMilk, cite);
  if (valued.somaticCells !== null) {
    lines.push(
      amountLine({
        key: 'somaticCells',
        label: 'Somatic cell adjustment',
        cite,
        amount: valued.somaticCells,
        from: ['checks'],
      }),
    );
  }
  for (const { plantId, lb } of valued.unregulated) {
    const rate = market.prices.adjustmentAt(plantId).plus(price.ppd ?? price.uniformPrice);
    const credit = plantLine('unregulated', 'Unregulated milk in Class I, from', plantId, productLb(lb), rate, cite);
    lines.push({ ...credit, from: ['allocation:8', 'pool', `plant:${plantId}`] });
  }
  return lines.filter(hasQuantity);
}

/** § .75: milk below the base zone adds to the pool what its producers will not be paid, and milk above it takes away. */
export function locationLines({ input, prices }: Market, { report, unregulated }: ValuedReport): Line[] {
  const located = (kind: string, label: string, plantId: string, pounds: DecimalLike): Line => ({
    ...plantLine(kind, label, plantId, pounds, prices.adjustmentAt(plantId).neg(), `§ ${input.rules.part}.75`),
    from: [kind === 'location' ? 'deliveries' : 'allocation:8', `plant:${plantId}`],
  });
  return [
    ...poundsByPlant(report.milk).map(([plantId, pounds]) => located('location', 'Producer milk at', plantId, pounds)),
    ...unregulated.map(({ plantId, lb }) => located('unregulated', 'Unregulated milk from', plantId, productLb(lb))),
  ];
}
