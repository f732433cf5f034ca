import type { Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { Command } from 'commander';
import { forOneMonth, jsonOption } from '../cli/options';
import { print, printResult, printTable } from '../cli/output';
import { examples } from '../cli/usage';
import { orderSheet, type OrderSheet } from './order-sheet';

function printOrder({ order, name, month, terms, deadlines }: OrderSheet): void {
  print(`Order ${order} (${name}), milk of ${month}\n`);
  printTable(terms, [
    { heading: 'Term', value: ({ label }) => label },
    { heading: 'Rule', value: ({ value }) => value },
    { heading: 'Paragraph', value: ({ cite }) => cite },
  ]);
  print();
  printTable(deadlines, [
    { heading: 'Due', value: ({ date }) => date },
    { heading: 'What', value: ({ label }) => label },
    { heading: 'Paragraph', value: ({ cite }) => cite },
  ]);
}

export function register(program: Command): void {
  forOneMonth(program.command('rules'))
    .summary("show an order's terms and a month's deadlines")
    .description("Shows an order's terms, and the deadlines for a month's milk. It needs no database.")
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool rules --order 126 --month 2025-03'))
    .action((options: { order: OrderNumber; month: Month; json?: boolean }) =>
      printResult(options, orderSheet(options.order, options.month), printOrder),
    );
}
