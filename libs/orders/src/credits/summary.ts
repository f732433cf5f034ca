import { money, totalOf } from '@milkpool/figures';
import type { CreditFundResult, CreditsResult, PlantCredit } from './credits-types';

// The credits' part of summary.json: keys may be added, but never changed or taken away.

function fundSummary(fund: CreditFundResult): Record<string, unknown> {
  const { assessmentRate, mileageRate, available, closingBalance, claimants } = fund;
  const claims = Object.fromEntries(claimants.map(({ handlerId, due, paid }) => [handlerId, { due, paid }]));
  return { assessmentRate, mileageRate, available, claims, closingBalance };
}

export function creditsSummary({ funds, hurricane }: CreditsResult): Record<string, unknown> {
  const summary: Record<string, unknown> = Object.fromEntries(
    funds.map((fund) => [`${fund.kind}Credits`, fundSummary(fund)]),
  );
  if (!hurricane) return summary;
  const handlers = hurricane.accounts.map(
    ({ handlerId, paid, carriedForward }) => [handlerId, { paid, carriedForward }] as const,
  );
  return { ...summary, hurricaneCosts: { cap: hurricane.cap.amount, handlers: Object.fromEntries(handlers) } };
}

export function reportCreditsSummary(
  { funds, plantCredits }: CreditsResult,
  reportId: string,
): Record<string, unknown> {
  const assessments = funds.flatMap(({ kind, assessments: all }) =>
    all
      .filter((each) => each.reportId === reportId)
      .map(({ line }) => [`${kind}CreditAssessment`, line.amount] as const),
  );
  const earned = (kind: PlantCredit['kind']): string =>
    money(
      totalOf(
        plantCredits.filter((each) => each.kind === kind && each.reportId === reportId).map(({ line }) => line),
      ).neg(),
    );
  return {
    deliveryCreditAssessment: money(0),
    ...Object.fromEntries(assessments),
    ...(plantCredits.length > 0 && {
      assemblyCredit: earned('assembly'),
      transportationCredit: earned('transportation'),
    }),
  };
}
