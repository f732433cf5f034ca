import type { IsoDate } from '@milkpool/figures';
import type { Command } from 'commander';
import { orderCommand, parseDate, type OrderOptions } from '../../cli';

export interface ReportOptions extends OrderOptions {
  asOf?: IsoDate;
}

export function reportCommand(parent: Command, name: string, description: string): Command {
  return orderCommand(parent, name, description).option(
    '--as-of <date>',
    'the end of this day, past or future (default: today)',
    parseDate,
  );
}
