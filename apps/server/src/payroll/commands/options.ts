import type { Month } from '@milkpool/figures';
import { PAYDAYS, type Payday } from '@milkpool/orders';
import { Option, type Command } from 'commander';
import { orderCommand, parseMonth, type OrderOptions } from '../../cli';
import type { PayrollKey } from '../runs/pay-runs';

export interface MonthOptions extends OrderOptions {
  month: Month;
}

export interface PayrollOptions extends MonthOptions {
  handler: string;
  payment: Payday;
}

export function monthCommand(parent: Command, name: string, description: string): Command {
  return orderCommand(parent, name, description).requiredOption(
    '--month <yyyy-mm>',
    'the month of the milk',
    parseMonth,
  );
}

export function payrollCommand(parent: Command, name: string, description: string): Command {
  return monthCommand(parent, name, description)
    .requiredOption('--handler <id>', 'the handler that pays')
    .addOption(new Option('--payment <payment>', 'which payment').choices(PAYDAYS).makeOptionMandatory());
}

export function payrollKeyOf({ order, month, handler, payment }: PayrollOptions): PayrollKey {
  return { order, month, handlerId: handler, payment };
}
