import { formatMonth, type Finding } from '@milkpool/figures';
import type { CreditKind } from '../../month/book';
import { fundRules } from '../rules';
import { rejectedClaims, screenLoads } from './eligibility';
import { loadsMarked, type FundFiling } from './loads';
import { rejectionWarning, reviewLoads } from './review-claims';
import { reviewTerms } from './review-terms';

export function reviewFund(kind: CreditKind, filing: FundFiling): Finding[] {
  const {
    month,
    rules: { order },
  } = filing.facts;
  const rules = fundRules(order, month, kind);
  if (!rules) {
    const fault = `Order ${order} has no ${kind} credit fund in ${formatMonth(month)}.`;
    const marked = loadsMarked(kind, filing).map((load) => ({ ...load, fault }));
    return rejectedClaims(marked).map((claim) => rejectionWarning(kind, claim));
  }
  const { loads, rejected } = screenLoads(rules, filing);
  return [
    ...reviewTerms(rules, filing.facts, loads.length > 0),
    ...reviewLoads(rules, loads, filing),
    ...rejected.map((claim) => rejectionWarning(kind, claim)),
  ];
}
