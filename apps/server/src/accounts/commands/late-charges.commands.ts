import type { Command } from 'commander';
import { examples, jsonOption, moneyColumn, parseDate, parseOrder, printResult, printTable, withApp } from '../../cli';
import { Jobs } from '../../jobs';
import {
  LATE_CHARGES_JOB,
  LATE_CHARGES_TITLE,
  type ChargesPosted,
  type LateChargeRequest,
} from '../late-charges.service';

function printPosted(posted: ChargesPosted[]): void {
  printTable(
    posted,
    [
      { heading: 'Order', value: (each) => each.order },
      { heading: 'Through', value: (each) => each.through },
      { heading: 'Entries', value: (each) => each.entries, align: 'right' },
      moneyColumn('Posted', (each) => each.amount),
    ],
    'No order has any accounts yet.',
  );
}

export function register(program: Command): void {
  program
    .command('late-charges')
    .summary('Post late charges to the ledger')
    .description('Post the late charges that are not yet in the ledger. A server or worker does this every day.')
    .option('--order <n>', 'one order (default: all)', parseOrder)
    .option('--through <date>', 'the last day to charge (default: today)', parseDate)
    .addOption(jsonOption())
    .addHelpText('after', examples('milkpool late-charges', 'milkpool late-charges --order 126 --through 2025-06-30'))
    .action(async (options: LateChargeRequest & { json?: boolean }, command: Command) => {
      const { order, through } = options;
      const label = { title: LATE_CHARGES_TITLE, order };
      const posted = await withApp(command, (app, actor) =>
        app.get(Jobs).run<ChargesPosted[]>(actor, LATE_CHARGES_JOB, { order, through }, label),
      );
      printResult(options, posted, printPosted);
    });
}
