import type { IsoDate } from '@milkpool/figures';
import type { Command } from 'commander';
import { examples, orderCommand, parseDate, parseText } from '../../cli';
import { fileAt } from '../../intake';
import { readAccounts } from '../bank/account-entry';
import { payeeOf } from '../bank/bank-accounts';
import { askAccountNumber, withDetails, withFile, type FileOptions, type PayerOptions } from './bank-actions';
import { payrollCommand, payrollKeyOf, type PayrollOptions } from './options';

interface PayeeOptions extends PayerOptions {
  producer?: string;
  handler?: string;
}

interface OriginOptions extends PayerOptions {
  name: string;
  companyId: string;
  bank: string;
  routing: string;
  immediateOrigin?: string;
}

export function register(program: Command): void {
  const bank = program.command('bank').description('Keep bank accounts, and make NACHA files of payouts and payrolls');

  payerCommand(bank, 'show', 'Show a payer’s bank and its payees’ accounts, masked')
    .addHelpText('after', examples('milkpool bank show --order 126 --payer H1'))
    .action((options: PayerOptions, command: Command) => withDetails(command, options));

  payerCommand(bank, 'origin', 'Set the bank that a payer sends its files to')
    .requiredOption('--name <text>', 'the payer’s name', parseText)
    .requiredOption('--company-id <id>', 'the 9 or 10 characters that the bank assigned')
    .requiredOption('--bank <text>', 'the bank’s name', parseText)
    .requiredOption('--routing <number>', 'the bank’s routing number')
    .option('--immediate-origin <id>', 'where the bank asks for another origin than the company identifier')
    .addHelpText(
      'after',
      examples(
        'milkpool bank origin --order 126 --name "Order 126" --company-id 1234567890 --bank "My Bank" --routing 111000038',
      ),
    )
    .action((options: OriginOptions, command: Command) =>
      withDetails(command, options, (accounts, ctx, payer) =>
        accounts.setOrigin(ctx, payer, { ...options, bankName: options.bank, routingNumber: options.routing }),
      ),
    );

  payeeCommand(bank, 'set', 'Store a payee’s account. Its number is asked for, or read from standard input')
    .requiredOption('--routing <number>', 'the routing number of the payee’s bank')
    .option('--savings', 'a savings account, not a checking account')
    .option('--personal', 'a person’s account, not a business’s')
    .addHelpText('after', examples('milkpool bank set --order 126 --payer H1 --producer 00101 --routing 111000038'))
    .action(async (options: PayeeOptions & { routing: string; savings?: true; personal?: true }, command: Command) => {
      const entry = {
        ...payeeIds(command, options),
        routingNumber: options.routing,
        accountNumber: await askAccountNumber(),
        accountType: options.savings ? ('savings' as const) : ('checking' as const),
        personal: options.personal ?? false,
      };
      await withDetails(command, options, (accounts, ctx, payer) => accounts.store(ctx, payer, [entry]));
    });

  payerCommand(bank, 'import', 'Store the accounts in a CSV file or workbook, which is not kept')
    .argument('<file>', 'producer_id or handler_id, routing_number, account_number, account_type, personal')
    .addHelpText('after', examples('milkpool bank import accounts.csv --order 126 --payer H1'))
    .action(async (path: string, options: PayerOptions, command: Command) => {
      const entries = await readAccounts(await fileAt(path));
      await withDetails(command, options, (accounts, ctx, payer) => accounts.store(ctx, payer, entries));
    });

  payeeCommand(bank, 'remove', 'Remove a payee’s account')
    .addHelpText('after', examples('milkpool bank remove --order 126 --payer H1 --producer 00101'))
    .action((options: PayeeOptions, command: Command) => {
      const payee = payeeOf(payeeIds(command, options));
      return withDetails(command, options, (accounts, ctx, payer) => accounts.remove(ctx, payer, payee));
    });

  toFile(orderCommand(bank, 'payouts', 'Show or write the NACHA file of the payouts recorded for a day'))
    .option('--date <date>', 'the day of the payouts (default: today)', parseDate)
    .addHelpText('after', examples('milkpool bank payouts --order 126 --date 2025-04-17 --out payouts.ach'))
    .action((options: FileOptions & { date?: IsoDate }, command: Command) =>
      withFile(command, options, (lists, ctx, today) => lists.ofPayouts(ctx, options.order, options.date ?? today)),
    );

  toFile(payrollCommand(bank, 'payroll', 'Show or write the NACHA file of a payroll that has been run'))
    .addHelpText(
      'after',
      examples('milkpool bank payroll --order 126 --month 2025-03 --handler H1 --payment final --out final.ach'),
    )
    .action((options: FileOptions & PayrollOptions, command: Command) =>
      withFile(command, options, (lists, ctx) => lists.ofPayroll(ctx, payrollKeyOf(options))),
    );
}

function payerCommand(parent: Command, name: string, description: string): Command {
  const help = 'the handler that pays (default: the market administrator)';
  return orderCommand(parent, name, description).option('--payer <handler>', help, parseText);
}

function payeeCommand(parent: Command, name: string, description: string): Command {
  return payerCommand(parent, name, description)
    .option('--producer <id>', 'the producer who is paid')
    .option('--handler <id>', 'the cooperative or other handler that is paid');
}

function payeeIds(command: Command, { producer, handler }: PayeeOptions): Parameters<typeof payeeOf>[0] {
  if (!producer === !handler) command.error('Name the payee with --producer or with --handler.');
  return { producerId: producer, payeeHandlerId: handler };
}

function toFile(command: Command): Command {
  return command
    .option('--out <file>', 'write the file here; without it, only show what it would hold')
    .option('--effective-on <date>', 'when the payees get the money (default: when it is due)', parseDate)
    .option('--again', 'include what earlier files held, if the bank never paid them');
}
