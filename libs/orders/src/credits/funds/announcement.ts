import { addMonths, dayOf, dec, onBusinessDay, type IsoDate, type Month, type Step } from '@milkpool/figures';
import type { CreditsCarried } from '../credits-types';
import type { FundRules } from '../rules';
import { isInSeason } from './eligibility';
import { assessmentRate, CREDIT_FUNDS, PRODUCTION_SETTING } from './fund-terms';

const ANNOUNCEMENT_DAY = 23;

const NOT_SET = 'Not set';

/** § .81(b), § .83(b) and § .84(c): the last day to announce a month's rates. */
export function ratesAnnouncedBy(month: Month): IsoDate {
  return onBusinessDay(dayOf(addMonths(month, -1), ANNOUNCEMENT_DAY));
}

function assessmentTerm(rules: FundRules, settings: Record<string, string>): Step {
  const rate = assessmentRate(rules, settings);
  const isSet = CREDIT_FUNDS[rules.kind].rateSetting in settings;
  const standing = dec(rate).isZero() ? 'Waived' : `At most ${rules.assessmentRate}`;
  return {
    label: 'Assessment per hundredweight of Class I producer milk',
    cite: rules.cites.assessment,
    working: isSet ? standing : 'The order’s own rate, since no lower one is set',
    value: rate,
  };
}

function ownTerms(rules: FundRules, month: Month, settings: Record<string, string>): Step[] {
  const milesPct = settings[CREDIT_FUNDS[rules.kind].milesSetting];
  if (rules.kind === 'delivery') {
    const { least, most, cite } = rules.milesPaid;
    return [
      { label: 'Percentage of the miles paid for', cite, working: `${least} to ${most}`, value: milesPct ?? NOT_SET },
    ];
  }
  const { season, spring, unpaidMiles: unpaid, cites } = rules;
  return [
    {
      label: 'Credits are paid this month',
      cite: season.cite,
      value: isInSeason(rules, month, settings) ? 'Yes' : 'No',
    },
    'miles' in unpaid
      ? { label: 'Miles from a farm not paid for', cite: cites.farmCredit, value: unpaid.miles }
      : {
          label: 'Percentage of the miles from a farm not paid for',
          cite: unpaid.cite,
          working: `${unpaid.least} to ${unpaid.most}`,
          value: milesPct ?? unpaid.pct,
        },
    {
      label: 'Greatest percentage of a farm’s March to May milk pooled',
      cite: spring.cite,
      working: `Unless it was a producer for no more than ${spring.producerDays} days`,
      value: settings[PRODUCTION_SETTING] ?? spring.productionPct,
    },
  ];
}

/** What the market administrator makes public of a fund before the month. */
export function announcedTerms(
  rules: FundRules,
  month: Month,
  settings: Record<string, string>,
  mileage: CreditsCarried['mileage'],
): Step[] {
  const mileageSteps = mileage && 'steps' in mileage ? mileage.steps : [];
  return [assessmentTerm(rules, settings), ...ownTerms(rules, month, settings), ...mileageSteps];
}
