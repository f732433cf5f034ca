import { dec, formatCount, formatDollars, Refusal, type IsoDate } from '@milkpool/figures';
import { errorCode, errorMessage } from '@milkpool/runtime';
import type { Command } from 'commander';
import { writeFile } from 'node:fs/promises';
import { moneyColumn, print, printResult, printTable, readSecret, withBooks, type OrderOptions } from '../../cli';
import type { Context } from '../../core';
import { BankAccounts, type BankDetails } from '../bank/bank-accounts';
import { BankFiles, type BankFilePlan, type Remittances } from '../bank/bank-files';
import type { Payer } from '../bank/payer';
import { RemittanceLists } from '../bank/remittance-lists';

export interface PayerOptions extends OrderOptions {
  payer?: string;
}

export interface FileOptions extends OrderOptions {
  out?: string;
  effectiveOn?: IsoDate;
  again?: boolean;
}

/** Never an argument, which the shell's history and the list of processes would show. */
export function askAccountNumber(): Promise<string> {
  return readSecret('account number', async (ask) => (await ask('Account number: ')).trim());
}

/** Makes a change, if there is one, and prints the payer's bank details as they then stand. */
export async function withDetails(
  command: Command,
  options: PayerOptions,
  change?: (accounts: BankAccounts, ctx: Context, payer: Payer) => Promise<unknown>,
): Promise<void> {
  const payer = { order: options.order, handlerId: options.payer };
  const details = await withBooks(command, change ? 'write' : 'read', async (app, ctx) => {
    await change?.(app.get(BankAccounts), ctx, payer);
    return app.get(BankAccounts).details(ctx, payer);
  });
  printResult(options, details, printDetails);
}

function printDetails({ origin, accounts }: BankDetails): void {
  print(origin ? `${origin.name} pays through ${origin.bankName} (${origin.routingNumber}).` : 'No bank is entered.');
  if (accounts.length === 0) return print('No payee’s account is kept.');
  printTable(accounts, [
    { heading: 'Payee', value: ({ name, payee, payeeId }) => `${name} (${payee} ${payeeId})` },
    { heading: 'Routing', value: ({ routingNumber }) => routingNumber },
    { heading: 'Account', value: ({ maskedNumber }) => maskedNumber },
    { heading: 'Type', value: ({ personal, accountType }) => `${personal ? 'personal' : 'business'} ${accountType}` },
    { heading: 'Entered', value: ({ enteredOn, enteredBy }) => `${enteredOn} by ${enteredBy}` },
  ]);
}

/** Writes the file inside the transaction, so that one which cannot be written is not recorded as sent. */
export async function withFile(
  command: Command,
  options: FileOptions,
  list: (lists: RemittanceLists, ctx: Context, today: IsoDate) => Promise<Remittances>,
): Promise<void> {
  const { out } = options;
  const result = await withBooks(command, out === undefined ? 'read' : 'write', async (app, ctx, today) => {
    const remittances = await list(app.get(RemittanceLists), ctx, today);
    if (out === undefined) return { ...(await app.get(BankFiles).plan(ctx, remittances, options.again)), file: null };
    const { text, name, entryCount, entryHash, ...plan } = await app.get(BankFiles).write(ctx, remittances, options);
    await writePrivately(out, text);
    return { ...plan, file: { path: out, entryCount, entryHash } };
  });
  printResult(options, result, ({ file, ...plan }) => {
    if (plan.transfers.length === 0) return print('There is nothing to pay.');
    printPlan(plan);
    const total = formatDollars(plan.toSend);
    if (!file) return print(`A file would hold ${total}. Add --out to write it.`);
    print(`Wrote ${file.path}: ${formatCount(file.entryCount, 'credit')}, ${total}, entry hash ${file.entryHash}.`);
  });
}

function printPlan({ transfers, byCheck }: BankFilePlan): void {
  printTable(transfers, [
    { heading: 'Payee', value: ({ name, payeeId }) => `${name} (${payeeId})` },
    { heading: 'Account', value: ({ maskedNumber }) => maskedNumber ?? 'none' },
    { heading: 'Due', value: ({ due }) => due },
    moneyColumn('Amount', ({ amount }) => amount),
    moneyColumn('Sent before', ({ sent }) => sent),
    moneyColumn('In this file', ({ toSend }) => toSend),
  ]);
  print(dec(byCheck).isZero() ? '' : `\n${formatDollars(byCheck)} is for payees with no account: pay it by check.`);
}

async function writePrivately(path: string, text: string): Promise<void> {
  try {
    await writeFile(path, text, { flag: 'wx', mode: 0o600, flush: true });
  } catch (error) {
    const why = errorCode(error) === 'EEXIST' ? 'it already exists' : errorMessage(error);
    throw new Refusal(`${path} was not written: ${why}. Choose another place.`);
  }
}
