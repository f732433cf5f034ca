import { blocking, dec, formatMonth, monthNumber, warning, type Finding } from '@milkpool/figures';
import type { MonthFacts } from '../../month/month-input';
import { missingSetting } from '../../month/refuse';
import type { FundRules } from '../rules';
import { CREDIT_FUNDS, EXTENSION_SETTING } from './fund-terms';

// Whether staff have entered what a fund's month needs, within the order's limits.

type Check = (rules: FundRules, facts: MonthFacts, claimed: boolean) => Finding[];

const checkRate: Check = ({ kind, assessmentRate, textHeld, cites }, facts, claimed) => {
  const name = CREDIT_FUNDS[kind].rateSetting;
  const rate = facts.filed.settings[name];
  const orderRate = `${assessmentRate} dollars per hundredweight of ${cites.assessment}${textHeld ? '' : ', as recalled for that time'}`;
  if (rate === undefined) {
    if (claimed)
      return [missingSetting(facts, name, `credits are claimed, and ${cites.announcement} has it announced`)];
    const message = `No ${name} is in force, so Class I milk is assessed the full ${orderRate}. Set the announced rate, or 0 for none.`;
    return [warning('credit-rate-not-set', message)];
  }
  if (dec(rate).lte(assessmentRate)) return [];
  const message = `The ${name} of ${rate} is above the ${orderRate}. Check it in the settings table.`;
  return [(textHeld ? blocking : warning)('rate-above-cap', message)];
};

/** A delivery credit fund that pays claims must be told its balance, unless it is in the first month of the law. */
const checkBalance: Check = ({ kind, from }, facts, claimed) => {
  const name = CREDIT_FUNDS[kind].balanceSetting;
  if ((facts.carried.credits.funds[kind]?.balance ?? null) !== null) return [];
  if (kind === 'delivery' && facts.month === from) return [];
  if (kind === 'delivery' && claimed) {
    return [missingSetting(facts, name, "the fund's first month here needs its balance, even if it is 0")];
  }
  return [
    warning(
      'credit-fund-starts-empty',
      `No ${name} is given, so the fund starts empty. Set it if the fund held anything.`,
    ),
  ];
};

const checkMilesPct: Check = (rules, facts, claimed) => {
  const name = CREDIT_FUNDS[rules.kind].milesSetting;
  const pct = facts.filed.settings[name];
  const range = rules.kind === 'delivery' ? rules.milesPaid : rules.unpaidMiles;
  if (!('cite' in range)) return [];
  if (pct === undefined) {
    const need = `${range.cite} leaves it to the market administrator, from ${range.least} to ${range.most}`;
    return claimed && rules.kind === 'delivery' ? [missingSetting(facts, name, need)] : [];
  }
  if (dec(pct).gte(range.least) && dec(pct).lte(range.most)) return [];
  const message = `The ${name} of ${pct} is outside the ${range.least} to ${range.most} percent of ${range.cite}. Correct it in the settings table.`;
  return [blocking('percentage-out-of-range', message)];
};

const checkExtension: Check = (rules, { month, filed }) => {
  if (rules.kind !== 'transportation' || filed.settings[EXTENSION_SETTING] !== 'yes') return [];
  const { months, extensions, cite } = rules.season;
  if ([...months, ...extensions].includes(monthNumber(month))) return [];
  const message = `${cite} does not let transportation credits be extended to ${formatMonth(month)}. Set ${EXTENSION_SETTING} to no.`;
  return [blocking('extension-not-allowed', message)];
};

const checkMileageRate: Check = (_rules, { carried }, claimed) => {
  const { mileage } = carried.credits;
  return claimed && mileage && 'missing' in mileage ? [blocking('missing-price', mileage.missing)] : [];
};

export function reviewTerms(rules: FundRules, facts: MonthFacts, claimed: boolean): Finding[] {
  const checks = [checkRate, checkBalance, checkMilesPct, checkExtension, checkMileageRate];
  return checks.flatMap((check) => check(rules, facts, claimed));
}
