import { bankText, writeNacha, type CreditBatch } from '@milkpool/documents';
import {
  dec,
  formatDollars,
  indexBy,
  money,
  onBusinessDay,
  present,
  Refusal,
  sortedGroups,
  sumBy,
} from '@milkpool/figures';
import type { Exact, IsoDate } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import { AuditLog, Clock, SecretKey, type Context } from '../../core';
import { payeeKey, type BankPayee } from './bank-accounts';
import { BankAccountRecord, BankFileRecord, BankPayerRecord } from './bank.entity';
import { payerKey, payerName, type Payer } from './payer';

export interface Transfer extends BankPayee {
  /** Tells it from the subject's other payments, in every file made for that subject. */
  key: string;
  name: string;
  amount: Exact;
  due: IsoDate;
}

/** Payments that belong together: a day's payouts, or a payroll. */
export interface Remittances {
  payer: Payer;
  /** Also starts the file's name. */
  subject: string;
  /** Up to ten characters, for the payees' bank statements. */
  description: string;
  transfers: Transfer[];
}

export interface PlannedTransfer extends Transfer {
  /** Null where no account is kept: pay it by check. */
  maskedNumber: string | null;
  /** What earlier files have held for it. */
  sent: Exact;
  /** What the next file will hold. */
  toSend: Exact;
}

export interface BankFilePlan {
  transfers: PlannedTransfer[];
  toSend: Exact;
  /** What is left for want of an account. */
  byCheck: Exact;
}

export interface BankFileOptions {
  /** The day on which the payees get the money. By default each payment's due date, or the next banking day. */
  effectiveOn?: IsoDate;
  /** Includes what earlier files held, for when the bank has rejected them. */
  again?: boolean;
}

export interface BankFile extends BankFilePlan {
  name: string;
  text: string;
  entryCount: number;
  entryHash: string;
}

const MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const PAYEE_ID_LENGTH = 15;

/** NACHA files. What each one held is recorded, so that no payment reaches the bank twice by accident. */
@Injectable()
export class BankFiles {
  constructor(
    private readonly secretKey: SecretKey,
    private readonly auditLog: AuditLog,
    private readonly clock: Clock,
  ) {}

  async plan(ctx: Context, { payer, subject, transfers }: Remittances, again = false): Promise<BankFilePlan> {
    const where = payerKey(ctx, payer);
    const accounts = indexBy(await ctx.db.findBy(BankAccountRecord, where), payeeKey);
    const files = await ctx.db.find(BankFileRecord, { where: { ...where, subject }, order: { id: 'ASC' } });
    const sentFor = new Map(files.flatMap(({ payments }) => payments));

    const planned = transfers.map((transfer): PlannedTransfer => {
      const maskedNumber = accounts.get(payeeKey(transfer))?.maskedNumber ?? null;
      const sent = sentFor.get(transfer.key) ?? money(0);
      const left = dec(transfer.amount).minus(again ? 0 : sent);
      return { ...transfer, maskedNumber, sent, toSend: money(maskedNumber !== null && left.gt(0) ? left : 0) };
    });
    const unbanked = planned.filter(({ maskedNumber, sent }) => maskedNumber === null && dec(sent).isZero());
    return {
      transfers: planned,
      toSend: money(sumBy(planned, ({ toSend }) => toSend)),
      byCheck: money(sumBy(unbanked, ({ amount }) => amount)),
    };
  }

  async write(ctx: Context, remittances: Remittances, options: BankFileOptions = {}): Promise<BankFile> {
    const { payer, subject } = remittances;
    const where = payerKey(ctx, payer);
    const origin = await ctx.db.findOneBy(BankPayerRecord, where);
    if (!origin) throw new Refusal(`No bank is entered for ${payerName(payer)}. Enter the payer’s bank first.`);
    const today = this.clock.today();
    if (options.effectiveOn !== undefined && options.effectiveOn < today) {
      throw new Refusal(`${options.effectiveOn} has passed. Choose a banking day from today on.`);
    }
    const plan = await this.plan(ctx, remittances, options.again);
    const sending = plan.transfers.filter(({ toSend }) => dec(toSend).gt(0));
    if (sending.length === 0) throw nothingToSend(plan);

    const { companyId } = origin;
    const modifier = MODIFIERS[await ctx.db.countBy(BankFileRecord, { companyId, madeOn: today })];
    if (!modifier)
      throw new Refusal(`A bank tells apart only ${MODIFIERS.length} files a day. Make this one tomorrow.`);
    const { text, entryCount, entryHash, total } = writeNacha({
      originator: { ...origin, immediateOrigin: origin.immediateOrigin ?? undefined },
      createdOn: today,
      modifier,
      batches: await this.batches(ctx, remittances, sending, options),
    });

    const payments = sending.map(({ key, amount }): [string, Exact] => [key, amount]);
    const record = { ...where, subject, companyId, madeOn: today, modifier, total, payments };
    const { id } = await ctx.db.save(ctx.db.create(BankFileRecord, record));
    await this.auditLog.record(ctx, {
      action: 'bank.file',
      subject: `Bank file ${subject} of ${payerName(payer)}`,
      order: payer.order,
      detail: { total, entryCount, entryHash, modifier, again: options.again ?? false },
      seals: [{ table: 'bank_files', ids: [id] }],
    });
    return { ...plan, name: `${payer.order}-${subject}-${today}-${modifier}.ach`, text, entryCount, entryHash };
  }

  /** One batch for each day and kind of account. */
  private async batches(
    ctx: Context,
    { payer, description }: Remittances,
    sending: PlannedTransfer[],
    { effectiveOn }: BankFileOptions,
  ): Promise<CreditBatch[]> {
    const accounts = indexBy(await ctx.db.findBy(BankAccountRecord, payerKey(ctx, payer)), payeeKey);
    const today = this.clock.today();
    const entries = sending.map((transfer) => {
      const account = present(accounts.get(payeeKey(transfer)), 'a bank account');
      const credit = {
        payeeId: bankText(transfer.payeeId).slice(0, PAYEE_ID_LENGTH),
        name: transfer.name,
        routingNumber: account.routingNumber,
        accountNumber: this.secretKey.decrypt(account.encryptedNumber),
        accountType: account.accountType,
        amount: transfer.toSend,
      };
      const effectiveDate = effectiveOn ?? onBusinessDay(transfer.due < today ? today : transfer.due);
      return { credit, effectiveDate, entryClass: account.personal ? ('PPD' as const) : ('CCD' as const) };
    });
    return sortedGroups(entries, ({ effectiveDate, entryClass }) => effectiveDate + entryClass).map(([, batch]) => {
      const [{ effectiveDate, entryClass }] = batch;
      return { entryClass, description, effectiveDate, credits: batch.map(({ credit }) => credit) };
    });
  }
}

function nothingToSend({ transfers, byCheck }: BankFilePlan): Refusal {
  if (transfers.length === 0) return new Refusal('There is nothing to pay.');
  if (transfers.every(({ sent }) => dec(sent).isZero())) {
    return new Refusal(`No payee has a bank account on file for the ${formatDollars(byCheck)}. Enter their accounts.`);
  }
  return new Refusal('These payments are already in a bank file. Ask for them again only if the bank never paid it.');
}
