import { cwt, line, money, present, sortedGroups, sumBy, totalOf, type Exact } from '@milkpool/figures';
import type { NonEmpty } from '@milkpool/figures';
import type { Market } from '../../month/market';
import type { FundObligation, Pool } from '../../month/month-result';
import { requiredSetting } from '../../month/refuse';
import type { PartiallyRegulatedResult } from '../regulation-types';
import { ownValuePayment } from './own-value';
import type { Payment } from './payment';
import { plantMonths, type PlantMonth } from './plant-month';
import { compensatoryPayment, statePoolPayment } from './price-differences';
import { routeSales } from './route-sales';

export interface SettledPlants {
  obligations: FundObligation[];
  result: PartiallyRegulatedResult[];
}

function settlePlant(market: Market, pool: Pool, month: PlantMonth): PartiallyRegulatedResult {
  const { input } = market;
  const { plantId, name, handlerId } = month.plant;
  const option = month.election?.option ?? 'a';
  const sales = routeSales(market, month);
  const payments = {
    a: (): Payment => compensatoryPayment(market, pool, month, sales),
    b: (): Payment => ownValuePayment(market, pool, month),
    c: (): Payment => statePoolPayment(market, month, sales),
  };
  const { steps, lines, allocation = [], owedElsewhere = null } = payments[option]();
  return {
    plantId,
    name,
    handlerId: present(handlerId, `the operator of ${plantId}`),
    option,
    inAreaLb: String(sales.inAreaLb),
    unpricedLb: String(sales.unpricedLb),
    steps: [...sales.steps, ...steps],
    allocation,
    lines,
    amount: money(totalOf(lines)),
    due: input.dueDates.partiallyRegulated,
    adminAssessment: line({
      key: 'adminAssessment',
      label: 'Administrative assessment',
      cite: `${input.rules.cites.adminAssessment}(d)`,
      quantity: cwt(sales.unpricedLb),
      unit: 'cwt',
      rate: requiredSetting(input, 'admin_rate', 'partially regulated plants are assessed at it'),
      sources: sales.sources,
    }),
    // § .85 ties every assessment to the date of § .71, not to the 25th.
    assessmentDue: input.dueDates.toFund,
    owedElsewhere,
  };
}

function obligationsOf(plants: NonEmpty<PartiallyRegulatedResult>): FundObligation[] {
  const [{ handlerId, due, assessmentDue, adminAssessment }] = plants;
  const owed = (
    amountOf: (plant: PartiallyRegulatedResult) => Exact,
  ): Omit<FundObligation, 'fund' | 'due' | 'cite'> => ({
    handlerId,
    basis: 'partially_regulated',
    amount: money(sumBy(plants, amountOf)),
    byReport: Object.fromEntries(plants.map((plant) => [plant.plantId, amountOf(plant)])),
  });
  const assessed = owed((plant) => plant.adminAssessment.amount);
  return [
    { ...owed((plant) => plant.amount), fund: 'producer_settlement', due, cite: '§ 1000.76' },
    { ...assessed, fund: 'administrative', due: assessmentDue, cite: adminAssessment.cite },
  ];
}

/** § 1000.76, at the announced price. Nothing here enters the month's pool. */
export function settlePartiallyRegulated(market: Market, pool: Pool): SettledPlants {
  const reported = plantMonths(market.input).filter(({ lines }) => lines.length > 0);
  const result = reported.map((month) => settlePlant(market, pool, month));
  const obligations = sortedGroups(result, ({ handlerId }) => handlerId).flatMap(([, own]) => obligationsOf(own));
  return { obligations, result };
}

/** Their part of summary.json. */
export function partiallyRegulatedSummary(plants: readonly PartiallyRegulatedResult[]): Record<string, unknown> {
  const entries = plants.map(({ plantId, handlerId, option, inAreaLb, unpricedLb, amount, due, adminAssessment }) => [
    plantId,
    { handlerId, option, inAreaLb, unpricedLb, dueFund: amount, due, adminAssessment: adminAssessment.amount },
  ]);
  return plants.length === 0 ? {} : { partiallyRegulated: Object.fromEntries(entries) };
}
