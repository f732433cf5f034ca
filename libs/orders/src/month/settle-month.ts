import { blocking, blocks, formatCount, groupBy, indexBy, Refusal, type Finding } from '@milkpool/figures';
import { settleCredits } from '../credits';
import type { Filing } from '../findings/filing';
import { outcomeWarnings } from '../findings/outcome';
import { blockingFirst, filingOf, review } from '../findings/review';
import { cooperativeTransfers } from '../payments/cooperative-transfers';
import { producerChecks } from '../payments/producer-check';
import { withholdFrom } from '../payments/withholding';
import { proveFund } from '../pool/fund-proof';
import { poolObligations } from '../pool/obligations';
import { computePool } from '../pool/pool';
import { priceFormula } from '../prices';
import { settlePartiallyRegulated } from '../regulation';
import { valueReport } from '../value/handler-value';
import { marketOf } from './market';
import type { MonthFacts, MonthInput } from './month-input';
import type { MonthResult } from './month-result';
import { isInPool, settleReport } from './settle-report';

export function blockedMonth(
  { rules, month }: Pick<MonthFacts, 'rules' | 'month'>,
  findings: readonly Finding[],
): Refusal {
  const count = formatCount(findings.filter(blocks).length, 'finding');
  return new Refusal(`Order ${rules.order}, ${month} is blocked by ${count}.`, blockingFirst(findings));
}

function checkEslAdjustment({ month, prices, filed }: MonthInput): Finding[] {
  const marked = filed.reportLines.find(({ esl }) => esl);
  if (!marked || prices.advanced.eslAdjustment !== null || !priceFormula(month).extendedShelfLife) return [];
  const message = `No extended shelf life adjustment is known for ${month}. Import the two-week survey prices of the three years before it, or USDA's advanced price report.`;
  return [blocking('missing-price', message, { ...marked.source, column: 'esl' })];
}

function calculate(
  input: MonthInput,
  { directory, reports: filed }: Filing,
  warnings: readonly Finding[],
): MonthResult {
  const market = marketOf(input, directory, filed);
  const credits = settleCredits(market);
  const valued = market.reports.map((each) => valueReport(market, each, credits.valueLines.get(each.report.id) ?? []));

  const pooled = valued.filter((each) => isInPool(market, each));
  const current = computePool(market, pooled, input.announced);
  const pool = input.announced ?? current;

  const checks = producerChecks(market, pool);
  const overpaid = withholdFrom(checks, input);
  const checksOf = groupBy(checks, (check) => check.reportId);
  const valuedById = indexBy(valued, ({ report }) => report.id);
  const reports = valued.map((each) => ({
    ...settleReport(market, each, pool, checksOf.get(each.report.id) ?? []),
    cooperativeTransfers: cooperativeTransfers(market, each, valuedById),
  }));
  const partiallyRegulated = settlePartiallyRegulated(market, pool);

  return {
    order: input.rules.order,
    month: input.month,
    dueDates: input.dueDates,
    findings: [...warnings, ...outcomeWarnings(market, checks), ...credits.findings],
    pool,
    reports,
    checks,
    credits: credits.result,
    partiallyRegulated: partiallyRegulated.result,
    obligations: [...poolObligations(input, reports), ...credits.obligations, ...partiallyRegulated.obligations],
    overpaid,
    fundProof: proveFund(input.rules, pool, current, reports),
  };
}

/**
 * Settles one order's month. A draft, a close, a revision, a what-if and a verification are all this function.
 * Anything that blocks is thrown as one refusal, with the warnings beside it.
 */
export function settleMonth(input: MonthInput): MonthResult {
  const filing = filingOf(input);
  const findings = [...review(filing), ...checkEslAdjustment(input)];
  if (findings.some(blocks)) throw blockedMonth(input, findings);
  try {
    return calculate(input, filing, findings);
  } catch (error) {
    if (error instanceof Refusal && error.findings.length > 0)
      throw blockedMonth(input, [...error.findings, ...findings]);
    throw error;
  }
}
