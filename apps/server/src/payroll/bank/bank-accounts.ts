import { isRoutingNumber } from '@milkpool/documents';
import { blocking, NotFound, Refusal, type Finding, type IsoDate } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import { AuditLog, Clock, SecretKey, type Context } from '../../core';
import { Registry } from '../../registry';
import { ANY_TIME } from '../tables/payroll-tables';
import { entryFaults, masked, ROUTING_FAULT, type AccountEntry } from './account-entry';
import { BankAccountRecord, BankPayerRecord } from './bank.entity';
import { payerKey, payerName, type Payer } from './payer';

export interface BankPayee {
  payee: 'producer' | 'handler';
  payeeId: string;
}

export interface MaskedAccount extends BankPayee {
  name: string;
  routingNumber: string;
  maskedNumber: string;
  accountType: 'checking' | 'savings';
  personal: boolean;
  enteredOn: IsoDate;
  enteredBy: string;
}

/** The payer as its bank knows it. */
export interface BankOrigin {
  name: string;
  companyId: string;
  bankName: string;
  routingNumber: string;
  immediateOrigin?: string | null;
}

export interface BankDetails {
  origin: BankOrigin | null;
  accounts: MaskedAccount[];
}

/** Far below the 65,535 parameters that one statement takes. */
const ROWS_PER_STATEMENT = 1000;

export function payeeKey({ payee, payeeId }: BankPayee): string {
  return `${payee}\t${payeeId}`;
}

export function payeeOf({
  producerId,
  payeeHandlerId,
}: Pick<AccountEntry, 'producerId' | 'payeeHandlerId'>): BankPayee {
  return producerId ? { payee: 'producer', payeeId: producerId } : { payee: 'handler', payeeId: payeeHandlerId ?? '' };
}

/** Where payments are sent. An account number is encrypted on its way in, and leaves only in a bank file. */
@Injectable()
export class BankAccounts {
  constructor(
    private readonly secretKey: SecretKey,
    private readonly registry: Registry,
    private readonly auditLog: AuditLog,
    private readonly clock: Clock,
  ) {}

  async details(ctx: Context, payer: Payer): Promise<BankDetails> {
    const where = payerKey(ctx, payer);
    const found = await ctx.db.findOneBy(BankPayerRecord, where);
    const records = await ctx.db.find(BankAccountRecord, { where, order: { payee: 'ASC', payeeId: 'ASC' } });
    const names = await this.namesOf(ctx, records);
    const accounts = records.map(({ order, payerId, encryptedNumber, ...account }) => ({
      ...account,
      name: names.get(payeeKey(account)) ?? account.payeeId,
    }));
    if (!found) return { origin: null, accounts };
    const { order, payerId, ...origin } = found;
    return { origin, accounts };
  }

  async setOrigin(ctx: Context, payer: Payer, origin: BankOrigin): Promise<void> {
    const key = await this.registered(ctx, payer);
    const { name, companyId, bankName, routingNumber, immediateOrigin = null } = origin;
    const findings = [
      ...(isRoutingNumber(routingNumber) ? [] : [blocking('bank-origin', ROUTING_FAULT, { column: 'routingNumber' })]),
      ...Object.entries({ companyId, immediateOrigin })
        .filter(([, id]) => id !== null && !/^[ -~]{9,10}$/.test(id))
        .map(([column]) => blocking('bank-origin', 'Give the 9 or 10 characters that the bank assigned.', { column })),
    ];
    if (findings.length > 0) throw new Refusal('The bank was not stored.', findings);
    const record = { ...key, name, companyId, bankName, routingNumber, immediateOrigin };
    await ctx.db.upsert(BankPayerRecord, record, ['order', 'payerId']);
    await this.log(ctx, payer, 'bank.origin', { name, bankName, routingNumber });
  }

  /** All or nothing. A payee's new account replaces its old one. Returns how many were stored. */
  async store(ctx: Context, payer: Payer, entries: readonly AccountEntry[]): Promise<number> {
    const key = await this.registered(ctx, payer);
    const findings = [...entries.flatMap(entryFaults), ...(await this.payeeFaults(ctx, payer, entries))];
    if (findings.length > 0) throw new Refusal('No account was stored.', findings);
    if (entries.length === 0) throw new Refusal('The file has no accounts in it.');

    const accounts = entries.map((entry) => {
      const { routingNumber, accountNumber, accountType, personal } = entry;
      const shown = { ...payeeOf(entry), routingNumber, maskedNumber: masked(accountNumber), accountType, personal };
      return { shown, encryptedNumber: this.secretKey.encrypt(accountNumber) };
    });
    const entered = { ...key, enteredOn: this.clock.today(), enteredBy: ctx.actor.name };
    for (let start = 0; start < accounts.length; start += ROWS_PER_STATEMENT) {
      const records = accounts
        .slice(start, start + ROWS_PER_STATEMENT)
        .map(({ shown, encryptedNumber }) => ({ ...entered, ...shown, encryptedNumber }));
      await ctx.db.upsert(BankAccountRecord, records, ['order', 'payerId', 'payee', 'payeeId']);
    }
    await this.log(ctx, payer, 'bank.accounts', { accounts: accounts.map(({ shown }) => shown) });
    return accounts.length;
  }

  async remove(ctx: Context, payer: Payer, { payee, payeeId }: BankPayee): Promise<void> {
    const { affected } = await ctx.db.delete(BankAccountRecord, { ...payerKey(ctx, payer), payee, payeeId });
    if (!affected) throw new NotFound(`No account of ${payee} ${payeeId} is kept for ${payerName(payer)}.`);
    await this.log(ctx, payer, 'bank.remove', { payee, payeeId });
  }

  private async registered(ctx: Context, payer: Payer): Promise<ReturnType<typeof payerKey>> {
    const key = payerKey(ctx, payer);
    if (payer.handlerId === undefined) return key;
    const found = await this.registry.handlers(ctx, ANY_TIME, { handlerIds: [payer.handlerId] });
    if (found.length === 0) throw new NotFound(`Handler ${payer.handlerId} was not found.`);
    return key;
  }

  private async payeeFaults(ctx: Context, payer: Payer, entries: readonly AccountEntry[]): Promise<Finding[]> {
    const names = await this.namesOf(ctx, entries.map(payeeOf));
    const seen = new Set<string>();
    const faultOf = (payee: BankPayee): string | null => {
      const key = payeeKey(payee);
      if (!names.has(key)) return `This ${payee.payee} is not in the registry. Check the identifier.`;
      if (seen.has(key)) return `This ${payee.payee} has an account higher up in the file. Keep one of them.`;
      seen.add(key);
      const isOfficePayingFarm = payer.handlerId === undefined && payee.payee === 'producer';
      return isOfficePayingFarm ? 'The funds pay only handlers. Name the handler that pays this producer.' : null;
    };
    return entries.flatMap((entry) => {
      const fault = entry.producerId || entry.payeeHandlerId ? faultOf(payeeOf(entry)) : null;
      return fault === null ? [] : [blocking('bank-account', fault, entry.place)];
    });
  }

  private async namesOf(ctx: Context, payees: readonly BankPayee[]): Promise<Map<string, string>> {
    const ids = payees.map(({ payeeId }) => payeeId);
    const filter = { handlerIds: ids, producerIds: ids, plantIds: [] };
    const { handlers, producers } = await this.registry.inForce(ctx, ANY_TIME, filter);
    return new Map([
      ...handlers.map(({ handlerId, name }) => [payeeKey({ payee: 'handler', payeeId: handlerId }), name] as const),
      ...producers.map(({ producerId, name }) => [payeeKey({ payee: 'producer', payeeId: producerId }), name] as const),
    ]);
  }

  private async log(ctx: Context, payer: Payer, action: string, detail: Record<string, unknown>): Promise<void> {
    await this.auditLog.record(ctx, {
      action,
      subject: `Bank details of ${payerName(payer)}`,
      order: payer.order,
      detail,
    });
  }
}
