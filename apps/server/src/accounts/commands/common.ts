import { formatMoney, money, type Exact, type IsoDate } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { INestApplicationContext } from '@nestjs/common';
import { InvalidArgumentError, type Command } from 'commander';
import { parseDate, parseOrder, withApp, type TableColumn } from '../../cli';
import { Clock, Database, type Context } from '../../core';

export interface OrderOptions {
  order: OrderNumber;
  json?: boolean;
}

export interface ReportOptions extends OrderOptions {
  asOf?: IsoDate;
}

export function orderCommand(parent: Command, name: string, description: string): Command {
  return parent
    .command(name)
    .description(description)
    .requiredOption('--order <n>', 'the order, by its short number', parseOrder)
    .option('--json', 'print JSON');
}

export function reportCommand(parent: Command, name: string, description: string): Command {
  return orderCommand(parent, name, description).option(
    '--as-of <date>',
    'the end of this day, past or future (default: today)',
    parseDate,
  );
}

type BooksWork<Result> = (app: INestApplicationContext, ctx: Context, today: IsoDate) => Promise<Result>;

/** Does a command's work in one transaction. */
export function withBooks<Result>(command: Command, mode: 'read' | 'write', work: BooksWork<Result>): Promise<Result> {
  return withApp(command, (app, actor) =>
    app.get(Database)[mode](actor, (ctx) => work(app, ctx, app.get(Clock).today())),
  );
}

export function parseAmount(text: string): Exact {
  if (!/^-?\d{1,13}(\.\d\d?)?$/.test(text)) throw new InvalidArgumentError('Write dollars and cents like 1250.75.');
  return money(text);
}

export function parseText(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It cannot be empty.');
  return text.trim();
}

export function moneyColumn<Row>(heading: string, amount: (row: Row) => Exact): TableColumn<Row> {
  return { heading, align: 'right', value: (row) => formatMoney(amount(row)) };
}
