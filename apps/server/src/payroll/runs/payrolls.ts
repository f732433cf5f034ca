import { dayOf, dec, formatDate, formatDollars, max, money, NotFound, Refusal, sumBy } from '@milkpool/figures';
import type { Exact, IsoDate, Month } from '@milkpool/figures';
import { finalPayroll, orderRules, partialPayday, partialPayroll } from '@milkpool/orders';
import type { OrderNumber, Payday, PayItem } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Accounts } from '../../accounts/accounts.service';
import { assertAccount, assertOrder, Clock, maySee, unrestricted, type Context } from '../../core';
import { Book, Deliveries, type Period } from '../../intake';
import { Registry } from '../../registry';
import { Revisions } from '../../revisions';
import { FinalInputs } from './final-inputs';
import { PartialInputs } from './partial-inputs';
import type { PayRunRecord } from './pay-run.entity';
import { payrollName, PayRuns, standingRuns, type PayrollKey, type PayRun } from './pay-runs';

export interface PayRunSummary {
  run: number;
  madeOn: IsoDate;
  madeBy: string;
  reason: string | null;
}

export interface Payroll {
  order: OrderNumber;
  month: Month;
  handlerId: string;
  handlerName: string;
  payment: Payday;
  /** The run shown. Null where this is what a run made now would come to. */
  run: PayRunSummary | null;
  /** How often it has been run. */
  runs: number;
  items: PayItem[];
  /** The payments above zero. One below zero is carried to the next month. */
  toPay: Exact;
  /** What the producer-settlement fund is late in paying the handler for the month: the most it may hold back. */
  shortfall: Exact;
}

export interface PayrollHandler {
  handlerId: string;
  name: string;
  /** The payments that have been run. */
  run: Payday[];
}

export interface PayrollMonth {
  /** The payments that the order requires. */
  paydays: Payday[];
  closed: boolean;
  /** Those that may have a payroll in the order: the operators of its plants, and cooperatives. */
  handlers: PayrollHandler[];
}

export interface RunOptions {
  /** How much of the fund's shortfall to pass on. */
  reduction?: Exact;
  /** Why an earlier run is replaced. */
  reason?: string;
  /** The total that was looked over. Any other is refused. */
  expected?: Exact;
}

type Worked = Pick<PayRunRecord, 'items' | 'revisionId' | 'throughRevisionId' | 'reduction' | 'completes'>;

export function totalToPay(items: readonly PayItem[]): Exact {
  return money(sumBy(items, ({ net }) => max(0, net)));
}

function isRunOf({ month, payment }: PayrollKey): (run: PayRun) => boolean {
  return (run) => run.month === month && run.payment === payment;
}

/** A handler's payments to producers and cooperatives, § .73: worked out, and kept once they are run. */
@Injectable()
export class Payrolls {
  constructor(
    private readonly partials: PartialInputs,
    private readonly finals: FinalInputs,
    private readonly runs: PayRuns,
    private readonly revisions: Revisions,
    private readonly accounts: Accounts,
    private readonly registry: Registry,
    private readonly book: Book,
    private readonly deliveries: Deliveries,
    private readonly clock: Clock,
  ) {}

  async month(ctx: Context, { order, month }: Period): Promise<PayrollMonth> {
    assertOrder(ctx.actor, order);
    const { handlers, plants } = await this.registry.inForce(ctx, month, { producerIds: [] });
    const operators = new Set(plants.filter((plant) => plant.order === order).map(({ handlerId }) => handlerId));
    for (const { handlerId } of handlers.filter(({ kind }) => kind === 'cooperative')) {
      if ((await this.deliveries.periods(ctx, { order, month, handlerId })).length > 0) operators.add(handlerId);
    }
    const runs = standingRuns(await this.runs.ofMonths(ctx, order, [month]));
    const paying = handlers
      .filter(({ handlerId }) => operators.has(handlerId))
      .filter(({ handlerId }) => maySee(ctx.actor, { handlerId }))
      .map(({ handlerId, name }) => ({
        handlerId,
        name,
        run: runs.filter((run) => run.handlerId === handlerId).map(({ payment }) => payment),
      }));
    return {
      paydays: [...orderRules(order, month).partials.map(({ half }) => partialPayday(half)), 'final'],
      closed: (await this.revisions.find(ctx, order, month)) !== null,
      handlers: paying,
    };
  }

  /** The latest run, or the one named. With `preview`, or before any run, what a run would come to now. */
  async show(ctx: Context, key: PayrollKey, wanted: { run?: number; preview?: boolean } = {}): Promise<Payroll> {
    const { order, month, handlerId, payment } = key;
    const { handlerName, history, shortfalls } = await this.standing(ctx, key);
    const own = history.filter(isRunOf(key));
    const run = wanted.preview ? undefined : own.findLast((each) => each.run === (wanted.run ?? each.run));
    if (!run && wanted.run !== undefined) throw new NotFound(`The ${payrollName(key)} has no run ${wanted.run}.`);
    const items = run ? await this.runs.items(ctx, run) : (await this.work(ctx, key, history, shortfalls)).items;
    return {
      ...{ order, month, handlerId, handlerName, payment, items },
      run: run ? { run: run.run, madeOn: run.madeOn, madeBy: run.madeBy, reason: run.reason } : null,
      runs: own.length,
      toPay: totalToPay(items),
      shortfall: (payment === 'final' && shortfalls.get(month)) || money(0),
    };
  }

  /** Works the payroll out and keeps it. */
  async run(ctx: Context, key: PayrollKey, options: RunOptions = {}): Promise<Payroll> {
    const { order, month, handlerId, payment } = key;
    const { history, shortfalls } = await this.standing(ctx, key);
    const replaced = history.findLast(isRunOf(key));
    assertInTurn(key, history, options.reason);
    if (payment !== 'final') await this.assertMidMonth(ctx, key);
    const { reduction = money(0), expected } = options;
    assertMayReduce(key, reduction, shortfalls.get(month));

    const worked = await this.work(ctx, key, history, shortfalls, reduction);
    if (worked.items.length === 0) throw new Refusal(`Nobody is owed the ${payrollName(key)}.`);
    const total = totalToPay(worked.items);
    if (expected !== undefined && !dec(expected).eq(total)) {
      throw new Refusal(`It now comes to ${formatDollars(total)}, not ${formatDollars(expected)}. Look it over again.`);
    }
    await this.runs.add(ctx, {
      ...{ order, month, handlerId, payment, ...worked },
      run: (replaced?.run ?? 0) + 1,
      reason: options.reason ?? null,
      throughSubmissionId: await this.book.latestSubmissionId(ctx),
    });
    return this.show(ctx, key);
  }

  private async standing(
    ctx: Context,
    { order, handlerId }: PayrollKey,
  ): Promise<{ handlerName: string; history: PayRun[]; shortfalls: Map<Month, Exact> }> {
    assertAccount(ctx, order, handlerId);
    const account = await this.accounts.account(ctx, { order, handlerId, asOf: this.clock.today() });
    return {
      handlerName: account.handlerName,
      history: await this.runs.ofHandler(ctx, order, handlerId),
      shortfalls: new Map(account.reductions.map(({ month, amount }) => [month, amount])),
    };
  }

  private async work(
    asked: Context,
    key: PayrollKey,
    history: PayRun[],
    shortfalls: Map<Month, Exact>,
    reduction = money(0),
  ): Promise<Worked> {
    const ctx = unrestricted(asked);
    const others = standingRuns(history.filter((run) => !isRunOf(key)(run)));
    const completed = new Set(others.flatMap((run) => run.completes));
    // What was held back is due on the first payday after the fund has paid the balance.
    const completes = others
      .filter((run) => dec(run.reduction).gt(0) && run.month < key.month)
      .filter(({ id, month }) => !completed.has(id) && !shortfalls.has(month))
      .map(({ id }) => id);

    if (key.payment !== 'final') {
      const items = partialPayroll(await this.partials.gather(ctx, key, completes));
      return { items, completes, reduction, revisionId: null, throughRevisionId: null };
    }
    const closes = await this.finals.history(ctx, key);
    const throughRevisionId = closes.payableThrough(history.findLast(isRunOf(key)));
    const { facts, revision } = await closes.input(key.handlerId, { throughRevisionId, reduction, completes });
    return { items: finalPayroll(facts), completes, reduction, revisionId: revision.id, throughRevisionId };
  }

  private async assertMidMonth(ctx: Context, { order, month, payment }: PayrollKey): Promise<void> {
    const lastDay = dayOf(month, payment === 'partial' ? 15 : 31);
    if (this.clock.today() < lastDay) {
      throw new Refusal(`This payment is for the milk through ${formatDate(lastDay)}. Run it on or after that day.`);
    }
    if (await this.revisions.find(ctx, order, month)) {
      throw new Refusal(
        `Order ${order}, ${month} is closed. File the partial payments that were made in payroll_reports instead.`,
      );
    }
  }
}

/** Each run builds on those before it, so only a handler's latest may be replaced. */
function assertInTurn(key: PayrollKey, history: PayRun[], reason: string | undefined): void {
  const replaced = history.findLast(isRunOf(key));
  const later = history.find((run) =>
    replaced ? run.id > replaced.id : run.month > key.month && run.payment === 'final',
  );
  if (later) {
    throw new Refusal(
      `The ${payrollName(later)} has been run, and rests on what came before. Put an error right in pay_corrections.`,
    );
  }
  if (replaced && !reason) {
    throw new Refusal(`The ${payrollName(key)} was run on ${replaced.madeOn}. Give a reason to replace that run.`);
  }
}

function assertMayReduce({ payment, handlerId }: PayrollKey, reduction: Exact, shortfall = money(0)): void {
  if (dec(reduction).isZero()) return;
  if (payment !== 'final') throw new Refusal('Only a final payment can be reduced for a shortfall of the fund.');
  if (dec(reduction).lt(0) || dec(reduction).gt(shortfall)) {
    throw new Refusal(
      `The fund is ${formatDollars(shortfall)} behind with handler ${handlerId} for the month. ` +
        `Hold back between nothing and that, not ${formatDollars(reduction)}.`,
    );
  }
}
