import { money, sumBy, type Exact, type Line, type Month } from '@milkpool/figures';
import {
  CREDIT_FUNDS,
  type Claimant,
  type CreditFundResult,
  type CreditsResult,
  type Directory,
  type EligibleMilk,
  type HurricaneAccount,
  type OrderNumber,
  type PlantCredit,
} from '@milkpool/orders';

/** A handler's month with one fund. */
export interface FundAccount extends Claimant {
  assessed: Exact;
  /** Positive: the handler owes the fund. */
  net: Exact;
  /** What the revision before paid; null at the first close. */
  paidBefore: Exact | null;
}

export type FundTotals = Pick<
  CreditFundResult,
  'openingBalance' | 'assessed' | 'available' | 'due' | 'paid' | 'closingBalance'
>;

export interface CreditFundView extends Omit<CreditFundResult, keyof FundTotals | 'claimants'> {
  title: string;
  accounts: FundAccount[];
  /** For the office only: in a small market they would tell one handler what the others claimed. */
  totals: FundTotals | null;
}

/** A revision's credits, as far as they are one reader's to see. */
export interface MonthCredits {
  order: OrderNumber;
  month: Month;
  revision: number;
  handlerNames: Record<string, string>;
  funds: CreditFundView[];
  plantCredits: PlantCredit[];
  eligibleMilk: EligibleMilk[];
  hurricane: { cap: Line; accounts: HurricaneAccount[] } | null;
}

/** The stored credits of a revision and of the one before it. */
export interface StoredCredits extends Pick<MonthCredits, 'order' | 'month' | 'revision'> {
  credits: CreditsResult;
  before: CreditsResult | null;
  directory: Directory;
}

function accountsOf({ assessments, claimants }: CreditFundResult, before: CreditFundResult | undefined): FundAccount[] {
  const parties = [...assessments, ...claimants, ...(before?.claimants ?? [])];
  return [...new Set(parties.map(({ handlerId }) => handlerId))].sort().map((handlerId) => {
    const isOwn = (each: { handlerId: string }): boolean => each.handlerId === handlerId;
    const assessed = sumBy(assessments.filter(isOwn), ({ line }) => line.amount);
    const { due, paid } = claimants.find(isOwn) ?? { due: money(0), paid: money(0) };
    const paidBefore = before ? (before.claimants.find(isOwn)?.paid ?? money(0)) : null;
    return { handlerId, assessed: money(assessed), due, paid, net: money(assessed.minus(paid)), paidBefore };
  });
}

/** Everything, or with `handlerId` only what is that handler's. */
export function monthCredits(
  { credits, before, directory, ...revision }: StoredCredits,
  handlerId: string | null,
): MonthCredits {
  const isShown = (id: string | null): boolean => handlerId === null || id === handlerId;
  const shown = <Item extends { handlerId: string }>(items: Item[]): Item[] =>
    items.filter((each) => isShown(each.handlerId));

  const funds = credits.funds.map((fund): CreditFundView => {
    const { openingBalance, assessed, available, due, paid, closingBalance, claimants, ...terms } = fund;
    return {
      ...terms,
      title: CREDIT_FUNDS[fund.kind].title,
      accounts: shown(
        accountsOf(
          fund,
          before?.funds.find(({ kind }) => kind === fund.kind),
        ),
      ),
      assessments: shown(fund.assessments),
      claims: shown(fund.claims),
      rejected: shown(fund.rejected),
      producerRates: fund.producerRates.filter(({ reportId }) => isShown(directory.plant(reportId).handlerId)),
      totals: handlerId === null ? { openingBalance, assessed, available, due, paid, closingBalance } : null,
    };
  });
  const handlers = shown([...directory.handlers.values()]);
  return {
    ...revision,
    handlerNames: Object.fromEntries(handlers.map((handler) => [handler.handlerId, handler.name])),
    funds,
    plantCredits: shown(credits.plantCredits),
    eligibleMilk: shown(credits.eligibleMilk),
    hurricane: credits.hurricane && { cap: credits.hurricane.cap, accounts: shown(credits.hurricane.accounts) },
  };
}
