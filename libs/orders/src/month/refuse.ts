import { blocking, describeFinding, dec, Refusal, type Decimal, type Finding } from '@milkpool/figures';
import type { MonthFacts } from './month-input';

/** Stops a calculation at something that only shows part-way through it. */
export function refuse(finding: Finding): never {
  throw new Refusal(describeFinding(finding), [finding]);
}

export function missingSetting(facts: MonthFacts, name: string, need: string): Finding {
  return blocking(
    'missing-setting',
    `No ${name} is in force for order ${facts.rules.order} in ${facts.month}; ${need}. Add it to the settings table.`,
  );
}

export function requiredSetting(facts: MonthFacts, name: string, need: string): Decimal {
  return dec(facts.filed.settings[name] ?? refuse(missingSetting(facts, name, need)));
}
