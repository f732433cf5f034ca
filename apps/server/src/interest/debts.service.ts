import {
  indexBy,
  monthOf,
  NotFound,
  Refusal,
  type Exact,
  type Finding,
  type IsoDate,
  type Step,
} from '@milkpool/figures';
import type { InterestPeriod, Rates, RegimeName } from '@milkpool/interest';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOrder, Clock, type Context } from '../core';
import { Imports, type FormRow } from '../intake';
import { Registry } from '../registry';
import { enteredOn, statementOf, type BookedDebt } from './booked-debt';
import { DebtBook, type DebtKey } from './debt-book.service';
import { InterestRates } from './interest-rates.service';
import { debtEventsTable, debtsTable, type DebtEventKind, type Direction } from './tables';

/** Amounts are as the debtor owes them, whichever side that is. */
export interface DebtSummary {
  order: OrderNumber;
  debtId: string;
  handlerId: string;
  handlerName: string;
  description: string;
  direction: Direction;
  regime: RegimeName;
  due: IsoDate;
  asOf: IsoDate;
  principal: Exact;
  /** Null where a rate is missing. */
  standing: DebtStanding | null;
  /** Why `standing` is null. */
  problem: string | null;
}

export interface DebtStanding {
  charges: Exact;
  waived: Exact;
  paid: Exact;
  balance: Exact;
}

export interface DebtEventView {
  event: DebtEventKind;
  date: IsoDate;
  amount: Exact | null;
  reference: string | null;
  reason: string | null;
  ratePct: Exact | null;
  through: IsoDate | null;
}

export interface DebtDetail extends DebtSummary {
  events: DebtEventView[];
  periods: InterestPeriod[];
  steps: Step[];
}

export interface DebtFiled {
  debt: DebtDetail;
  notices: Finding[];
}

@Injectable()
export class Debts {
  constructor(
    private readonly book: DebtBook,
    private readonly rates: InterestRates,
    private readonly imports: Imports,
    private readonly registry: Registry,
    private readonly clock: Clock,
  ) {}

  async list(ctx: Context, order: OrderNumber, filter: { handlerId?: string; asOf?: IsoDate }): Promise<DebtSummary[]> {
    assertOrder(ctx.actor, order);
    const debts = await this.book.find(ctx, { order, handlerId: filter.handlerId });
    const entered = debts.filter((debt) => !filter.asOf || enteredOn(debt) <= filter.asOf);
    const details = await this.detailsOf(ctx, entered, filter.asOf);
    return details.map(({ events, periods, steps, ...summary }) => summary);
  }

  async show(ctx: Context, { order, debtId }: DebtKey, asOf?: IsoDate): Promise<DebtDetail> {
    const [detail] = await this.detailsOf(ctx, await this.book.find(ctx, { order, debtIds: [debtId] }), asOf);
    if (!detail) throw new NotFound(`Debt ${debtId} was not found in order ${order}.`);
    return detail;
  }

  async add(ctx: Context, key: DebtKey, terms: FormRow<typeof debtsTable.columns>): Promise<DebtFiled> {
    assertOrder(ctx.actor, key.order);
    const { notices } = await this.imports.submitRows(ctx, debtsTable, [{ ...terms, ...key }], { mode: 'add' });
    return { debt: await this.show(ctx, { ...key, debtId: key.debtId.trim() }), notices };
  }

  async record(
    ctx: Context,
    key: DebtKey,
    event: FormRow<typeof debtEventsTable.columns> & { reason?: string },
  ): Promise<DebtFiled> {
    await this.show(ctx, key);
    const row = { ...event, ...key, date: event.date ?? this.clock.today() };
    const { notices } = await this.imports.submitRows(ctx, debtEventsTable, [row], {
      mode: 'add',
      reason: event.reason,
    });
    return { debt: await this.show(ctx, key), notices };
  }

  private async detailsOf(ctx: Context, debts: BookedDebt[], asOf = this.clock.today()): Promise<DebtDetail[]> {
    const rates = await this.rates.all(ctx);
    const handlers = await this.registry.handlers(ctx, monthOf(this.clock.today()));
    const byId = indexBy(handlers, ({ handlerId }) => handlerId);
    return debts.map((debt) => {
      const { order, debtId, handlerId, description, direction, regime, due, amount: principal } = debt;
      const handlerName = byId.get(handlerId)?.name ?? handlerId;
      const events = debt.events.map(({ source, order: _order, debtId: _debtId, ...event }) => event);
      const terms = { order, debtId, handlerId, handlerName, description, direction, regime, due, asOf, principal };
      return { ...terms, ...figuresOf(debt, asOf, rates), events };
    });
  }
}

/** One debt that lacks a rate must not hide the others. */
function figuresOf(
  debt: BookedDebt,
  asOf: IsoDate,
  rates: Rates,
): Pick<DebtDetail, 'standing' | 'problem' | 'periods' | 'steps'> {
  try {
    const { totalCharged: charges, waived, paid, balance, assessments, steps } = statementOf(debt, asOf, rates);
    const periods = assessments.flatMap((assessment) => assessment.periods);
    return { standing: { charges, waived, paid, balance }, problem: null, periods, steps };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { standing: null, problem: error.message, periods: [], steps: [] };
  }
}
