import { cwt, dec, line, money, sortedGroups, sumBy, totalOf, ZERO, type Decimal } from '@milkpool/figures';
import { producerClasses, type ClassifiedReport } from '../../classification/classify-report';
import { inClass, productLb } from '../../classification/pounds';
import type { Market } from '../../month/market';
import type { MonthFacts } from '../../month/month-input';
import type { CreditClaim, CreditFundResult, FundAssessment } from '../credits-types';
import type { FundRules } from '../rules';
import { mileageRateOf, priceClaims } from './claims';
import { screenLoads } from './eligibility';
import { assessmentRate, CREDIT_FUNDS } from './fund-terms';
import { producerRates } from './producer-rates';
import { atFinalProration, paidPct, prorate } from './proration';

export function class1ProducerLb(classified: ClassifiedReport): bigint {
  return productLb(inClass(producerClasses(classified), 1));
}

/** A disallowed claim stays on the list, and is due nothing. */
export function dueOn({ line: credit, disallowance }: CreditClaim): Decimal {
  return disallowance ? ZERO : dec(credit.amount);
}

/** § .84(b) and § .81(a) */
function assess(rules: FundRules, { input, reports }: Market): FundAssessment[] {
  const { credit, rateSetting } = CREDIT_FUNDS[rules.kind];
  return reports.map((classified) => ({
    reportId: classified.report.id,
    handlerId: classified.report.handlerId,
    line: line({
      key: `assessment.${classified.report.id}`,
      label: `${credit} assessment, ${classified.report.id}`,
      cite: rules.cites.assessment,
      quantity: cwt(class1ProducerLb(classified)),
      unit: 'cwt',
      rate: assessmentRate(rules, input.filed.settings),
      from: ['allocation:producer', `setting:${rateSetting}`],
    }),
  }));
}

function stageOf({ kind, cites }: FundRules, facts: MonthFacts): Omit<CreditFundResult['proration'], 'paidPct'> {
  if (facts.carried.credits.funds[kind]?.finalClaimants) return { stage: 'final', cite: cites.audit };
  return facts.announced
    ? { stage: 'recalculated', cite: cites.reproration }
    : { stage: 'preliminary', cite: cites.payment };
}

/** One fund's month: what it takes in, what is claimed of it, and what it can pay. */
export function settleFund(rules: FundRules, market: Market): CreditFundResult {
  const { input, directory } = market;
  const filing = { facts: input, directory };
  const carried = input.carried.credits.funds[rules.kind];
  const final = carried?.finalClaimants ?? null;

  const assessments = assess(rules, market);
  const assessed = totalOf(assessments.map((assessment) => assessment.line));
  const openingBalance = dec(carried?.balance ?? 0);
  const available = openingBalance.plus(assessed);

  const { loads, rejected } = screenLoads(rules, filing);
  const claims = priceClaims(rules, loads, filing);
  const dues = sortedGroups(claims, ({ handlerId }) => handlerId).map(([id, own]) => [id, sumBy(own, dueOn)] as const);
  const claimants = final ? atFinalProration(dues, final) : prorate(dues, available);
  const paid = sumBy(claimants, (claimant) => claimant.paid);

  return {
    kind: rules.kind,
    assessmentRate: assessmentRate(rules, input.filed.settings),
    mileageRate: mileageRateOf(input),
    assessments,
    claims,
    rejected,
    claimants,
    producerRates: rules.kind === 'delivery' ? producerRates(rules, claims, filing) : [],
    openingBalance: money(openingBalance),
    assessed: money(assessed),
    available: money(available),
    due: money(sumBy(claims, dueOn)),
    paid: money(paid),
    closingBalance: money(available.minus(paid)),
    proration: { ...stageOf(rules, input), paidPct: paidPct(final ?? claimants) },
  };
}
