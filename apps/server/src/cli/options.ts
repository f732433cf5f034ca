import type { OrderNumber } from '@milkpool/orders';
import { Option, type Command } from 'commander';
import { parseMonth, parseOrder } from './usage';

export interface OrderOptions {
  order: OrderNumber;
  json?: boolean;
}

/** What `printResult` obeys. */
export function jsonOption(): Option {
  return new Option('--json', 'print the result as JSON');
}

function forOneOrder(command: Command): Command {
  return command.requiredOption('--order <n>', 'the order, like 126', parseOrder);
}

export function forOneMonth(command: Command): Command {
  return forOneOrder(command).requiredOption('--month <month>', 'the month of the milk, like 2025-03', parseMonth);
}

/** A subcommand that takes `OrderOptions`. */
export function orderCommand(parent: Command, name: string, description: string): Command {
  return forOneOrder(parent.command(name).description(description)).addOption(jsonOption());
}
