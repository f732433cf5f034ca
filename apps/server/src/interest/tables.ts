import {
  MOST_PENALTY_PCT,
  MOST_WAIVER_DAYS,
  RATE_SERIES,
  REGIMES,
  WAIVER_DAYS,
  type RegimeName,
} from '@milkpool/interest';
import { column } from '@milkpool/tables';
import { bookColumn, defineTable, type RowOf } from '../intake';

export const DIRECTIONS = ['receivable', 'payable'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const DEBT_EVENTS = ['payment', 'waiver', 'cost', 'agreement', 'dispute'] as const;
export type DebtEventKind = (typeof DEBT_EVENTS)[number];

const DELINQUENCY: readonly RegimeName[] = ['usda-debt', 'ccc-debt'];

export const REGIMES_OF_EVENT: Record<DebtEventKind, readonly RegimeName[]> = {
  payment: REGIMES,
  waiver: REGIMES,
  cost: DELINQUENCY,
  agreement: DELINQUENCY,
  dispute: ['prompt-payment'],
};

const REGIMES_OF_COLUMN = [
  ['penaltyPct', ['usda-debt']],
  ['waiverDays', ['usda-debt']],
  ['cccLoan', DELINQUENCY],
  ['governmentDebtor', DELINQUENCY],
  ['scheduleAgreed', ['ccc-debt']],
  ['wrongDiscount', ['prompt-payment']],
  ['bankDetailsCorrected', ['prompt-payment']],
  ['claimFiled', ['prompt-payment']],
] as const;

const debtId = column.id({ aliases: ['debt'], help: "The office's own name for the debt, such as an invoice number." });
const ratePct = column.percent({ places: 6, help: 'Percent a year. Empty: the published rate.' }).optional();

export const debtsTable = defineTable({
  name: 'debts',
  title: 'Debts',
  description: "Receivables and payables outside the order's funds, each under a federal interest regime.",
  columns: {
    order: bookColumn.order,
    debtId,
    handlerId: bookColumn.handlerId,
    description: column.text(),
    direction: column.choice(DIRECTIONS, { help: 'Receivable if the handler owes it.' }).default('receivable'),
    regime: column.choice(REGIMES),
    amount: column.money({ min: '0.01', aliases: ['principal'] }),
    due: column.date({
      help: 'The due date, the date of delinquency, the day a guarantee claim was received, or the bill date.',
    }),
    date: column.date({ help: 'When it enters the account. Empty: when it is due.' }).optional(),
    ratePct,
    penaltyPct: column.percent({ max: MOST_PENALTY_PCT, help: `usda-debt. Empty: ${MOST_PENALTY_PCT}.` }).optional(),
    waiverDays: column
      .integer({
        min: WAIVER_DAYS,
        max: MOST_WAIVER_DAYS,
        help: `usda-debt, where the ${WAIVER_DAYS} days were extended.`,
      })
      .optional(),
    cccLoan: column.yesNo({ label: 'CCC loan', help: 'A price support loan.' }).default(false),
    governmentDebtor: column.yesNo({ help: "Pays only interest, at CCC's borrowing rate." }).default(false),
    scheduleAgreed: column.yesNo({ help: 'ccc-debt: a repayment schedule is agreed.' }).default(false),
    wrongDiscount: column.yesNo({ help: 'prompt-payment: a discount taken too late.' }).default(false),
    bankDetailsCorrected: column.date({ help: 'prompt-payment: when the right details came.' }).optional(),
    claimFiled: column.date({ help: 'prompt-payment: a Contract Disputes Act claim.' }).optional(),
  },
  replaces: { key: ['order', 'debtId'] },
  handlersMay: 'see_own',
  check(row, report) {
    for (const [key, regimes] of REGIMES_OF_COLUMN) {
      if (!row[key] || regimes.some((regime) => regime === row.regime)) continue;
      report.refuse(key, `This is for ${regimes.join(' and ')}, not ${row.regime}. Leave it empty.`);
    }
  },
});

type EventColumn = 'amount' | 'ratePct' | 'through';

const COLUMN_OF_EVENT: Record<DebtEventKind, EventColumn> = {
  payment: 'amount',
  waiver: 'amount',
  cost: 'amount',
  agreement: 'ratePct',
  dispute: 'through',
};

export const debtEventsTable = defineTable({
  name: 'debt_events',
  title: 'Debt events',
  description: 'Payments, waivers, administrative costs, new agreements and disputes on debts.',
  columns: {
    order: bookColumn.order,
    debtId,
    event: column.choice(DEBT_EVENTS),
    date: column.date(),
    amount: column.money({ min: '0.01', help: 'For a waiver, empty means all charges so far.' }).optional(),
    reference: column.text({ help: 'Tells apart two of a kind on one day, such as a check number.' }).optional(),
    reason: column.text({ help: 'A waiver needs one.' }).optional(),
    ratePct,
    through: column.date({ help: 'The last day of a dispute, once it has ended.' }).optional(),
  },
  replaces: { key: ['order', 'debtId', 'event', 'date', 'reference'] },
  check(row, report) {
    const { event, amount, reason, date, through } = row;
    for (const key of ['amount', 'ratePct', 'through'] as const) {
      if (row[key] && COLUMN_OF_EVENT[event] !== key) report.refuse(key, `No ${event} has this. Leave it empty.`);
    }
    if (!amount && (event === 'payment' || event === 'cost')) report.refuse('amount', `Give the ${event}'s amount.`);
    if (!reason && event === 'waiver') report.refuse('reason', 'A waiver needs a reason. Say why it was granted.');
    if (through && through < date) report.refuse('through', `${through} is before the dispute began, on ${date}.`);
  },
});

export const interestRatesTable = defineTable({
  name: 'interest_rates',
  title: 'Interest rates',
  description: 'Published federal rates. On the days that it covers, a row takes the place of the shipped rate.',
  columns: {
    series: column.choice(RATE_SERIES),
    from: column.date({ help: 'The first day, or the day of a Treasury bill auction.' }),
    through: column.date({ aliases: ['to'], help: 'The last day. Empty for an auction.' }).optional(),
    ratePct: column.percent({ places: 6, aliases: ['rate'], help: 'Percent a year.' }),
    notice: column.text({ header: 'source', help: 'Where it was published.' }).optional(),
  },
  replaces: { key: ['series', 'from'] },
  handlersMay: 'see_all',
  check({ series, from, through }, report) {
    if (!through && series !== 'treasury-bill') report.refuse('through', 'Give the last day on which the rate holds.');
    if (through && through < from) report.refuse('through', `${through} is before the first day, ${from}.`);
  },
});

export type DebtRow = RowOf<typeof debtsTable>;
export type DebtEventRow = RowOf<typeof debtEventsTable>;
