import { dec, money, Refusal, sortedGroups, sumBy, type IsoDate } from '@milkpool/figures';
import type { OrderNumber, Payday, PayItem } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Payouts } from '../../accounts/payouts.service';
import { assertAccount, type Context } from '../../core';
import { payrollName, PayRuns, type PayrollKey } from '../runs/pay-runs';
import { payeeKey, type BankPayee } from './bank-accounts';
import type { Remittances } from './bank-files';

const DESCRIPTIONS: Record<Payday, string> = {
  partial: 'MILK PART',
  second_partial: 'MILK PART2',
  final: 'MILK FINAL',
};

function payeeOfItem({ supplier: { collector, id, name } }: PayItem): BankPayee & { name: string } {
  return collector
    ? { payee: 'handler', payeeId: collector.id, name: collector.name }
    : { payee: 'producer', payeeId: id, name };
}

/** The payments that a bank file can be made for. */
@Injectable()
export class RemittanceLists {
  constructor(
    private readonly payouts: Payouts,
    private readonly runs: PayRuns,
  ) {}

  /** The payments from the funds that are recorded for a day, § .72. */
  async ofPayouts(ctx: Context, order: OrderNumber, date: IsoDate): Promise<Remittances> {
    const transfers = (await this.payouts.sent(ctx, order, date)).map(({ id, handlerId, handlerName, amount }) => ({
      key: String(id),
      payee: 'handler' as const,
      payeeId: handlerId,
      name: handlerName,
      amount,
      due: date,
    }));
    return { payer: { order }, subject: `payouts-${date}`, description: 'MILK POOL', transfers };
  }

  /** One credit for each producer who is paid directly, and one for all that each cooperative collects. */
  async ofPayroll(ctx: Context, key: PayrollKey): Promise<Remittances> {
    const { order, month, handlerId, payment } = key;
    assertAccount(ctx, order, handlerId);
    const runs = await this.runs.ofMonths(ctx, order, [month]);
    const run = runs.findLast((each) => each.handlerId === handlerId && each.payment === payment);
    if (!run) throw new Refusal(`The ${payrollName(key)} has not been run. Run it first.`);

    const owed = (await this.runs.items(ctx, run)).filter(({ net }) => dec(net).gt(0));
    const transfers = sortedGroups(owed, (item) => payeeKey(payeeOfItem(item))).map(([payee, items]) => ({
      ...payeeOfItem(items[0]),
      key: payee,
      amount: money(sumBy(items, ({ net }) => net)),
      due: items[0].due,
    }));
    return {
      payer: { order, handlerId },
      subject: `${month}-${payment}`,
      description: DESCRIPTIONS[payment],
      transfers,
    };
  }
}
