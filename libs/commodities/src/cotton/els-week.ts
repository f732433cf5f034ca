import {
  dec,
  field,
  findInForce,
  fixed,
  percentOf,
  type Decimal,
  type Exact,
  type IsoDate,
  type Step,
} from '@milkpool/figures';
import { z } from 'zod';
import { needed, refuseRepeats } from '../checks';
import { averageQuote, DAYS, growthName, priceText, weekQuotes, type Shipment } from './part-1427';

/**
 * The percentage of the loan rate that the adjusted foreign price must be under. USDA's announcements show 134 up to
 * April 2016, and the rule has said 113 since 86 FR 70707. No source at hand dates the change, so between the two the
 * input must say.
 */
const TRIGGERS = [
  { from: '2013-08-15', through: '2016-04-21', pct: '134' },
  { from: '2021-12-13', pct: '113' },
];

const foreignQuotes = z.strictObject({
  growth: growthName,
  ...weekQuotes.shape,
  qualityCents: field.signed('Add for quality').optional(),
});

export const elsWeek = z.strictObject({
  ending: field.date('Week ending (a Thursday)'),
  loanCents: field.positive('Base U.S. Pima loan rate (¢/lb)'),
  transportCents: field.decimal('Transportation to the Far East (¢/lb)'),
  triggerPct: field.positive('Trigger (% of the loan rate)').optional(),
  pima: z.array(weekQuotes).max(3).default([]).meta({ title: 'U.S. Pima, Far East (¢/lb)' }),
  foreign: z.array(foreignQuotes).max(100).default([]).meta({ title: 'Foreign growths, Far East (¢/lb)' }),
});

export type ElsWeek = z.output<typeof elsWeek>;

export interface WeekTest {
  ending: IsoDate;
  uspfeCents?: Exact;
  lfqCents?: Exact;
  differenceCents?: Exact;
  adjustedLfqPctOfLoan?: Exact;
  qualifies: boolean;
}

/**
 * The Pima and foreign shipments to compare, best first: like with like (§ 1427.1207(a)), then a single quote with
 * either of the other side's while only one side has changed over ((b)). Current is never set against forward.
 */
const PAIRS: readonly (readonly [pima: Shipment, foreign: Shipment, paragraph: string])[] = [
  ['single', 'single', '(a)(1)'],
  ['current', 'current', '(a)(2)'],
  ['forward', 'forward', '(a)(2)'],
  ['single', 'current', '(b)'],
  ['current', 'single', '(b)'],
  ['single', 'forward', '(b)'],
  ['forward', 'single', '(b)'],
];
const SUFFIX = { single: '', current: 'c', forward: 'f' };

interface Comparison {
  uspfe: Decimal;
  lfq: Decimal;
  names: [uspfe: string, lfq: string];
  cite: string;
}

/** Each row is averaged over the days that it has, under § 1427.1207(c)(1). */
function lowestAverage(rows: Omit<ElsWeek['foreign'][number], 'growth'>[], wanted: Shipment): Decimal | undefined {
  return rows
    .filter((row) => row.shipment === wanted)
    .flatMap((row) => {
      const quotes = DAYS.flatMap((day) => row[day] ?? []);
      return quotes.length > 0 ? [averageQuote(quotes).plus(row.qualityCents ?? 0)] : [];
    })
    .sort((a, b) => a.cmp(b))[0];
}

function comparisonOf(week: ElsWeek): Comparison | undefined {
  for (const [pima, foreign, paragraph] of PAIRS) {
    const uspfe = lowestAverage(week.pima, pima);
    const lfq = lowestAverage(week.foreign, foreign);
    if (uspfe && lfq) {
      return { uspfe, lfq, names: [`USPFE${SUFFIX[pima]}`, `LFQ${SUFFIX[foreign]}`], cite: `§ 1427.1207${paragraph}` };
    }
  }
  return undefined;
}

export function testWeek(week: ElsWeek, path: string): { test: WeekTest; steps: Step[] } {
  refuseRepeats(
    week.pima.map((row) => `the ${row.shipment} shipment`),
    `${path}.pima`,
  );
  refuseRepeats(
    week.foreign.map((row) => `${row.growth} (${row.shipment})`),
    `${path}.foreign`,
  );
  const { ending, loanCents, transportCents } = week;
  const comparison = comparisonOf(week);
  if (!comparison) {
    const step = { label: `${ending}: no prices to compare`, cite: '§ 1427.1207(c)(2)', value: 'does not qualify' };
    return { test: { ending, qualifies: false }, steps: [step] };
  }

  const { uspfe, lfq, names, cite } = comparison;
  const knownPct = week.triggerPct ?? findInForce(TRIGGERS, ending)?.pct;
  const triggerPct = needed(knownPct, `${path}.triggerPct`, `for ${ending}, whose trigger is not on record`);
  const limit = percentOf(triggerPct, loanCents);
  const adjusted = lfq.minus(transportCents);
  const differenceCents = priceText(uspfe.minus(lfq));
  const qualifies = uspfe.gt(lfq) && adjusted.lt(limit);
  const test = {
    ending,
    uspfeCents: priceText(uspfe),
    lfqCents: priceText(lfq),
    differenceCents,
    adjustedLfqPctOfLoan: fixed(adjusted.times(100).div(dec(loanCents)), 2),
    qualifies,
  };
  const steps = [
    {
      label: `${ending}: ${names.join(' less ')} (¢/lb)`,
      cite,
      working: `${test.uspfeCents} − ${test.lfqCents}`,
      value: differenceCents,
    },
    {
      label: `${ending}: adjusted ${names[1]} (¢/lb)`,
      cite: '§ 1427.1202',
      working: `${test.lfqCents} − ${transportCents}`,
      value: priceText(adjusted),
    },
    {
      label: `${ending}: both conditions`,
      cite: '§ 1427.1200(b)',
      working: `${differenceCents} must be above 0, and ${priceText(adjusted)} under ${triggerPct}% × ${loanCents} = ${priceText(limit)}`,
      value: qualifies ? 'qualifies' : 'does not qualify',
    },
  ];
  return { test, steps };
}
