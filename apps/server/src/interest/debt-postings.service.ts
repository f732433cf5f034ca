import { money, Refusal, sumBy, warning, type Exact, type Finding, type IsoDate } from '@milkpool/figures';
import type { Rates } from '@milkpool/interest';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { OtherDebts, type DebtEntry } from '../accounts/other-debts.service';
import { assertOrder, Clock, unrestricted, type Context } from '../core';
import { Jobs } from '../jobs';
import type { BookedDebt } from './booked-debt';
import { DebtBook, type DebtKey } from './debt-book.service';
import { chargeDates, differences, entriesOf, referenceOf } from './debt-entries';
import { InterestRates } from './interest-rates.service';

export const ACCRUAL_JOB = 'debt-interest';

export interface AccrualRequest {
  order?: OrderNumber;
  /** Without it, charges are posted through each debt's last event or the last month's end. */
  through?: IsoDate;
}

export interface DebtAccrual {
  entries: number;
  /** The net of the charges posted. Positive: handlers owe more. */
  charges: Exact;
  /** The debts that had to be passed over, for want of a rate. */
  findings: Finding[];
}

/** Keeps the ledger in step with the debts: it works out what should be posted, and posts the difference. */
@Injectable()
export class DebtPostings implements OnModuleInit {
  constructor(
    private readonly debts: DebtBook,
    private readonly rates: InterestRates,
    private readonly ledger: OtherDebts,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    this.ledger.accrueWith((ctx, order, handlerId, asOf) => this.unposted(ctx, order, handlerId, asOf));
    this.jobs.define<AccrualRequest, DebtAccrual>(ACCRUAL_JOB, (request, job) =>
      job.commit((ctx) => this.accrue(ctx, request)),
    );
    this.jobs.daily(ACCRUAL_JOB, 'Post interest on debts');
  }

  async accrue(ctx: Context, { order, through }: AccrualRequest): Promise<DebtAccrual> {
    if (order) assertOrder(ctx.actor, order);
    const today = this.clock.today();
    if (through && through > today) throw new Refusal(`Interest cannot be posted past today, ${today}.`);
    const rates = await this.rates.all(ctx);
    const posted: DebtEntry[] = [];
    const findings: Finding[] = [];
    for (const debt of await this.debts.find(ctx, { order })) {
      try {
        posted.push(...(await this.post(ctx, debt, rates, through)));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        findings.push(warning('debt-not-accrued', error.message));
      }
    }
    const charges = sumBy(posted, ({ kind, amount }) => (kind === 'interest' ? amount : 0));
    return { entries: posted.length, charges: money(charges), findings };
  }

  async post(ctx: Context, debt: BookedDebt, rates: Rates, through?: IsoDate): Promise<DebtEntry[]> {
    const posted = await this.posted(ctx, debt);
    // What is posted for later days was struck without a stop at `through`, so it cannot be stopped at now.
    const reach = posted.reduce((last, { date }) => (date > last ? date : last), through ?? this.clock.today());
    const stops = through === reach ? [through] : [];
    const entries = this.missing(debt, posted, reach, stops, rates);
    await this.ledger.post(ctx, entries);
    return entries;
  }

  /** For a debt whose row was withdrawn. */
  async reverse(ctx: Context, key: DebtKey): Promise<void> {
    await this.ledger.post(ctx, differences([], await this.posted(ctx, key)));
  }

  private async unposted(ctx: Context, order: OrderNumber, handlerId: string, asOf: IsoDate): Promise<DebtEntry[]> {
    const debts = await this.debts.find(ctx, { order, handlerId });
    const rates = debts.length > 0 ? await this.rates.all(ctx) : [];
    const entries: DebtEntry[] = [];
    for (const debt of debts) {
      const posted = (await this.posted(ctx, debt)).filter(({ date }) => date <= asOf);
      entries.push(...this.missing(debt, posted, asOf, [asOf], rates));
    }
    return entries;
  }

  private missing(
    debt: BookedDebt,
    posted: DebtEntry[],
    through: IsoDate,
    stops: IsoDate[],
    rates: Rates,
  ): DebtEntry[] {
    const struck = posted.filter(({ kind }) => kind === 'interest').map(({ date }) => date);
    const dates = chargeDates(debt, this.clock.today(), [...struck, ...stops]);
    return differences(entriesOf(debt, through, dates, rates), posted);
  }

  private posted(ctx: Context, { order, debtId }: DebtKey): Promise<DebtEntry[]> {
    return this.ledger.posted(unrestricted(ctx), order, referenceOf(debtId));
  }
}
