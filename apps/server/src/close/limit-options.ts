import type { LimitException } from '@milkpool/orders';
import type { Command } from 'commander';
import { parseDate } from '../cli';

/** The grounds on which § 1000.28 lets a revision reach back more than two years. */
export function withLimitExceptions(command: Command): Command {
  return command
    .optionsGroup('Past the two-year limit:')
    .option('--notice-on <date>', 'written notice of the amount was mailed then', parseDate)
    .option('--records-demanded-on <date>', 'the handler was told then that it had withheld records', parseDate)
    .option('--records-produced-on <date>', 'it made them all available then', parseDate)
    .option('--petition-on <date>', 'the handler petitioned then', parseDate)
    .option('--fraud', 'there was fraud or willful concealment');
}

export function limitExceptionOf(options: LimitException): LimitException | undefined {
  const { noticeOn, recordsDemandedOn, recordsProducedOn, petitionOn, fraud } = options;
  const exception = { noticeOn, recordsDemandedOn, recordsProducedOn, petitionOn, fraud };
  return Object.values(exception).some(Boolean) ? exception : undefined;
}
