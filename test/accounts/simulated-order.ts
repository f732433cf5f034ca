import { addMonths, monthOf } from '@milkpool/figures';
import { dueDates } from '@milkpool/orders';
import { Accounts } from '../../apps/server/src/accounts/accounts.service';
import { Payments } from '../../apps/server/src/accounts/payments.service';
import { Payouts } from '../../apps/server/src/accounts/payouts.service';
import { Closing } from '../../apps/server/src/close/closing';
import { Revisions } from '../../apps/server/src/revisions';
import { AccountModel, toCents, toDollars } from './account-model';
import { importCsv } from './office';

export const ORDER = 126;

/** Made up. Each has one plant, named after it, and one farm. Bottlers pay into the pool and cheese makers draw on it. */
export const BOTTLERS = ['A', 'B', 'C', 'N'];
export const HANDLERS = [...BOTTLERS, 'X', 'Y'];

/** The first payment date after a day. */
function nextPaymentDate(day, cents) {
  const dates = [addMonths(monthOf(day), -1), monthOf(day)].map((month) => dueDates(ORDER, month));
  return dates.map(({ toFund, fromFund }) => (cents < 0n ? fromFund : toFund)).find((date) => date > day);
}

/** Does each thing to the product and to a model of each account alike. */
export class SimulatedOrder {
  readonly models = Object.fromEntries(HANDLERS.map((handlerId) => [handlerId, new AccountModel()]));
  private readonly billed = new Map<string, bigint>();
  private references = 0;

  constructor(private readonly app) {}

  async open(month) {
    await importCsv(
      this.app,
      'handlers.csv',
      'handler_id,name,kind',
      ...HANDLERS.map((id) => `${id},Dairy ${id},proprietary`),
    );
    await importCsv(
      this.app,
      'producers.csv',
      'producer_id,name,county_fips',
      ...HANDLERS.map((id) => `F${id},Farm ${id},48113`),
    );
    const settings = ['fund_balance,20000.00', 'admin_rate,0.035', 'marketing_service_rate,0.06'];
    await importCsv(
      this.app,
      'settings.csv',
      'month,order,name,value',
      ...settings.map((row) => `${month},${ORDER},${row}`),
    );
  }

  async poolPlants(handlerIds, month) {
    const kindOf = (id) => (BOTTLERS.includes(id) ? 'distributing' : 'supply');
    const plants = handlerIds.map((id) => `P${id},Plant ${id},${kindOf(id)},48113,${id},${ORDER},${month}`);
    await importCsv(this.app, 'plants.csv', 'plant_id,name,kind,county_fips,handler_id,order,from_month', ...plants);
  }

  /** Files each handler's milk, at 4% butterfat, with that many pounds of it in Class I and the rest in cheese. */
  async file(month, milk: { handlerId: string; pounds: number; class1: number }[]) {
    const deliveries = milk.map(
      ({ handlerId: id, pounds }) => `${month}-20,${ORDER},F${id},${id},P${id},${pounds},4,3.2,5.7,200`,
    );
    const header = 'date,order,producer_id,handler_id,plant_id,pounds,butterfat_pct,protein_pct,other_solids_pct,scc';
    await importCsv(this.app, 'deliveries.csv', header, ...deliveries);
    const uses = milk.flatMap(({ handlerId, pounds, class1 }) => [
      `${month},${ORDER},P${handlerId},route,packaged,,${class1},${class1 / 25}`,
      `${month},${ORDER},P${handlerId},used,,3,${pounds - class1},${(pounds - class1) / 25}`,
    ]);
    await importCsv(this.app, 'reports.csv', 'month,order,report_id,item,form,class,pounds,butterfat_lb', ...uses);
  }

  /** Leaves out of the pool whoever has not paid, and returns them. */
  async excludeUnpaid(month) {
    const { announcement } = dueDates(ORDER, month);
    const unpaid = await this.app.read((ctx) => this.app.get(Accounts).unpaidBefore(ctx, ORDER, month, announcement));
    const rows = unpaid.map(({ handlerId }) => `${month},${ORDER},${handlerId},Unpaid`);
    if (rows.length > 0) await importCsv(this.app, 'exclusions.csv', 'month,order,handler_id,reason', ...rows);
    return unpaid.map(({ handlerId }) => handlerId);
  }

  /** Closes a month, or revises it on `revisedOn`. The models take their bills from the revision, not from the ledger. */
  async close(month, revisedOn?) {
    const reason = revisedOn && 'Audit';
    await this.app.write((ctx) => this.app.get(Closing).close(ctx, { order: ORDER, month, reason }));
    const revisions = this.app.get(Revisions);
    const { obligations } = await this.app.read(async (ctx) =>
      revisions.storedOutcome(ctx, await revisions.get(ctx, ORDER, month)),
    );

    for (const { handlerId, fund, amount, due } of obligations) {
      const key = `${month} ${handlerId} ${fund}`;
      const cents = toCents(amount) - (this.billed.get(key) ?? 0n);
      const timing = this.billed.has(key)
        ? { date: revisedOn, due: nextPaymentDate(revisedOn, cents) }
        : { date: dueDates(ORDER, month).announcement, due };
      this.billed.set(key, toCents(amount));
      this.models[handlerId].bills.push({ ...timing, month, fund, cents });
    }
  }

  /** Returns the means to reverse it. */
  async pay(handlerId, date, cents) {
    const payment = {
      order: ORDER,
      handlerId,
      date,
      amount: toDollars(cents),
      fund: null,
      reference: `R${++this.references}`,
    };
    const { id } = await this.app.write((ctx) => this.app.get(Payments).record(ctx, payment));
    const modelled = { date, cents };
    this.models[handlerId].payments.push(modelled);
    return async () => {
      await this.app.write((ctx) => this.app.get(Payments).reverse(ctx, id, 'Check returned'));
      modelled.cents = 0n;
    };
  }

  async payOut(date) {
    const plan = await this.app.write((ctx) => this.app.get(Payouts).pay(ctx, ORDER, date));
    for (const { handlerId, payment } of plan.payouts)
      this.models[handlerId].payments.push({ date, cents: -toCents(payment) });
    return plan;
  }
}
