import {
  indexBy,
  lastDayOf,
  NotFound,
  sortBy,
  yearOf,
  type Exact,
  type IsoDate,
  type Month,
  type Step,
} from '@milkpool/figures';
import {
  paymentFor,
  payPeriodMargin,
  payPeriodsOf,
  programFor,
  standingOf,
  type Credit,
  type Instalment,
  type MarginPrices,
  type PremiumAccount,
  type ProgramPayment,
  type Standing,
} from '@milkpool/margin';
import { Injectable } from '@nestjs/common';
import { Clock, type Context } from '../core';
import { Book } from '../intake';
import { InterestRates } from '../interest/interest-rates.service';
import { Registry } from '../registry';
import { MarginHistory } from './margin-history.service';
import { PremiumBook } from './premium-book.service';
import { enrollmentsTable } from './tables';

export interface PremiumSummary extends Omit<Standing, 'debts'> {
  producerId: string;
  producerName: string | null;
  year: number;
  program: 'MPP' | 'DMC';
  historyLb: Exact;
  coveragePct: Exact;
  level: Exact;
  tier2Level: Exact | null;
  deduct: boolean;
  asOf: IsoDate;
}

export interface PremiumYear {
  year: number;
  /** Every year in which anyone is enrolled. */
  years: number[];
  premiums: PremiumSummary[];
}

export interface PayPeriodPayment extends ProgramPayment {
  first: Month;
  last: Month;
  margin: Exact;
}

export interface PremiumDetail extends PremiumSummary {
  fee: Exact;
  due: IsoDate;
  steps: Step[];
  instalments: Instalment[];
  credits: Credit[];
  /** How what was late has accrued. */
  interestSteps: Step[];
  /** The pay periods that are over and have prices. */
  payments: PayPeriodPayment[];
}

interface Subject {
  producerId: string;
  producerName: string | null;
  account: PremiumAccount;
}

/** Producers' premiums, for the office. A handler is refused by the enrollments table. */
@Injectable()
export class Premiums {
  constructor(
    private readonly premiums: PremiumBook,
    private readonly book: Book,
    private readonly history: MarginHistory,
    private readonly rates: InterestRates,
    private readonly registry: Registry,
    private readonly clock: Clock,
  ) {}

  /** By default, the latest year in which anyone is enrolled. */
  async list(ctx: Context, filter: { year?: number; asOf?: IsoDate }): Promise<PremiumYear> {
    const enrollments = await this.book.rows(ctx, enrollmentsTable);
    const years = [...new Set(enrollments.map(({ year }) => year))].sort();
    const { asOf = this.clock.today(), year = years.at(-1) ?? yearOf(asOf) } = filter;
    const producerIds = enrollments.filter((row) => row.year === year).map(({ producerId }) => producerId);
    const subjects = await this.subjects(ctx, producerIds, year);
    const rates = await this.rates.all(ctx);
    const premiums = subjects.map((subject) => summaryOf(subject, standingOf(subject.account, asOf, rates), asOf));
    return { year, years, premiums };
  }

  async show(ctx: Context, producerId: string, year: number, asOf = this.clock.today()): Promise<PremiumDetail> {
    const [subject] = await this.subjects(ctx, [producerId], year);
    if (!subject) throw new NotFound(`Producer ${producerId} is not enrolled for ${year}.`);
    const { account } = subject;
    const { premium, instalments, credits } = account;
    const standing = standingOf(account, asOf, await this.rates.all(ctx));
    return {
      ...summaryOf(subject, standing, asOf),
      fee: premium.fee,
      due: premium.contract.due,
      steps: premium.steps,
      instalments,
      credits: sortBy(credits, ({ date }) => date).filter(({ date }) => date <= asOf),
      interestSteps: standing.debts.flatMap(({ steps }) => steps),
      payments: paymentsOf(account, standing, await this.history.prices(ctx), asOf),
    };
  }

  private async subjects(ctx: Context, producerIds: string[], year: number): Promise<Subject[]> {
    const accounts = await this.premiums.accounts(ctx, { producerIds });
    const producers = await this.registry.producers(ctx, `${year}-12`, { producerIds });
    const byId = indexBy(producers, ({ producerId }) => producerId);
    return sortBy(accounts, ([producerId]) => producerId).flatMap(([producerId, years]) =>
      years
        .filter(({ contract }) => contract.year === year)
        .map((account) => ({ producerId, producerName: byId.get(producerId)?.name ?? null, account })),
    );
  }
}

function summaryOf({ account, ...producer }: Subject, { debts, ...standing }: Standing, asOf: IsoDate): PremiumSummary {
  const { year, historyLb, coveragePct, level, tier2Level = null, deduct } = account.contract;
  const program = programFor(year).name;
  return { ...producer, year, program, historyLb, coveragePct, level, tier2Level, deduct, asOf, ...standing };
}

function paymentsOf(
  { contract }: PremiumAccount,
  { lapsed }: Standing,
  history: readonly MarginPrices[],
  asOf: IsoDate,
): PayPeriodPayment[] {
  return payPeriodsOf(contract.year).flatMap((period) => {
    const margin = lastDayOf(period.last) < asOf ? payPeriodMargin(period, history) : undefined;
    return margin ? [{ ...period, margin, ...paymentFor(contract, period, margin, lapsed) }] : [];
  });
}
