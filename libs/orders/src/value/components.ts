import { dec, exact, round, sumBy } from '@milkpool/figures';
import { partsOf, productLb, wholeLb, written, type ByPart } from '../classification/pounds';
import type { Components } from '../month/month-result';
import type { MilkTotals } from '../month/producer-milk';

/** A report's producer milk in whole pounds. */
export function reportComponents(totals: MilkTotals): Components {
  const [protein, otherSolids] = [wholeLb(totals.proteinLb), wholeLb(totals.otherSolidsLb)];
  return {
    pounds: String(productLb(partsOf(totals))),
    ...written(partsOf(totals)),
    proteinLb: String(protein),
    otherSolidsLb: String(otherSolids),
    nonfatSolidsLb: String(protein + otherSolids),
  };
}

/** § .60: some skim holds nonfat components in the same proportion as the producer skim that it came from. */
export function withComponentsOf(producerMilk: Components, lb: ByPart<bigint>): Components {
  const share = (component: keyof Components): string =>
    dec(producerMilk.skimLb).isZero()
      ? '0'
      : exact(round(dec(lb.skim).times(producerMilk[component]).div(producerMilk.skimLb), 0));
  return {
    pounds: String(productLb(lb)),
    ...written(lb),
    proteinLb: share('proteinLb'),
    otherSolidsLb: share('otherSolidsLb'),
    nonfatSolidsLb: share('nonfatSolidsLb'),
  };
}

export function addComponents(milk: readonly Components[]): Components {
  const total = (component: keyof Components): string => exact(sumBy(milk, (each) => each[component]));
  return {
    pounds: total('pounds'),
    skimLb: total('skimLb'),
    butterfatLb: total('butterfatLb'),
    proteinLb: total('proteinLb'),
    otherSolidsLb: total('otherSolidsLb'),
    nonfatSolidsLb: total('nonfatSolidsLb'),
  };
}
