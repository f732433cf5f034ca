import { blocking, dec, exact, type Finding } from '@milkpool/figures';
import type { MonthFacts } from '../../month/month-input';
import type { OrderRules } from '../../rules';

export const SURCHARGE_SETTING = 'hurricane_surcharge';

/** § 1006.60(a): the market administrator may reduce the increase. Butterfat's is a hundredth of skim's. */
export function withReducedSurcharge(rules: OrderRules, settings: Record<string, string>): OrderRules {
  const { class1Surcharge: full } = rules;
  const reduced = settings[SURCHARGE_SETTING];
  if (!full || reduced === undefined || dec(reduced).gt(full.skimPerCwt)) return rules;
  return {
    ...rules,
    class1Surcharge: { ...full, skimPerCwt: reduced, butterfatPerLb: exact(dec(reduced).div(100), 4) },
  };
}

export function reviewSurcharge({ rules, month, filed }: MonthFacts): Finding[] {
  const set = filed.settings[SURCHARGE_SETTING];
  const most = rules.class1Surcharge?.skimPerCwt ?? '0';
  if (set === undefined || dec(set).lte(most)) return [];
  const message = `The ${SURCHARGE_SETTING} of ${set} is above the ${most} that order ${rules.order} allows in ${month}. Lower it in the settings table.`;
  return [blocking('rate-above-cap', message)];
}
