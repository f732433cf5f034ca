import {
  addDays,
  dec,
  defineCalculator,
  exact,
  field,
  fixed,
  formatFigure,
  Refusal,
  sortBy,
  sumBy,
  weekdayOf,
  type Decimal,
  type Exact,
  type IsoDate,
  type Step,
} from '@milkpool/figures';
import { z } from 'zod';
import { refuseRepeats } from '../checks';

/** The three purchase types of the sample, with the steps of the rule that weigh and value each. */
const SAMPLE = new Map([
  ['negotiated', { name: 'negotiated', weightStep: 1, valueStep: 6 }],
  ['market-formula', { name: 'swine or pork market formula', weightStep: 2, valueStep: 7 }],
  ['negotiated-formula', { name: 'negotiated formula', weightStep: 3, valueStep: 8 }],
]);
const OUTSIDE_SAMPLE = ['other-market-formula', 'other-purchase-arrangement', 'packer-sold', 'packer-owned'];

const sale = z.strictObject({
  kind: z.enum([...SAMPLE.keys(), ...OUTSIDE_SAMPLE]).meta({ title: 'Purchase type' }),
  head: z.int().min(0).meta({ title: 'Head count' }),
  netPrice: field.decimal('Average net price ($/cwt)'),
  carcassLb: field.decimal('Average carcass weight (lb)'),
});
const day = z.strictObject({ date: field.date('Date'), sales: z.array(sale).max(10).meta({ title: 'Sales' }) });
const input = z.strictObject({
  date: field.date('Last day of the period'),
  days: z.array(day).max(10_000).meta({ title: 'Daily reports' }),
});

type Sale = z.output<typeof sale>;
type Day = z.output<typeof day>;

export interface LeanHogIndex {
  index: Exact;
  /** The two reported days that the index covers. */
  days: IsoDate[];
  weightLb: Exact;
  steps: Step[];
}

const cite = (step: number): string => `CME Lean Hog Index, 2(${step})`;
const isWeekday = (date: IsoDate): boolean => weekdayOf(date) <= 5;
const sampleOf = ({ sales }: Day): Sale[] => sales.filter(({ kind, head }) => SAMPLE.has(kind) && head > 0);
const weightLbOf = ({ head, carcassLb }: Sale): Decimal => dec(carcassLb).times(head);
const valueOf = (each: Sale): Decimal => weightLbOf(each).times(each.netPrice);

function checkDays(days: Day[]): void {
  refuseRepeats(
    days.map(({ date }) => date),
    'days',
  );
  for (const [index, { sales }] of days.entries()) {
    refuseRepeats(
      sales.map(({ kind }) => kind),
      `days[${index}].sales`,
    );
    const blank = sales.findIndex((each) => SAMPLE.has(each.kind) && each.head > 0 && valueOf(each).isZero());
    if (blank >= 0) {
      throw new Refusal(
        `days[${index}].sales[${blank}]: netPrice and carcassLb must be more than zero. ` +
          'Leave the sale out if USDA withheld them.',
      );
    }
  }
}

/** Weekends, and weekdays without a report, are passed over; the days on either side count as consecutive. */
function lastTwoReported(days: Day[], through: IsoDate): [Day, Day] {
  const reported = days.filter((each) => each.date <= through && isWeekday(each.date) && sampleOf(each).length > 0);
  const [first, second] = sortBy(reported, ({ date }) => date).slice(-2);
  if (!first || !second) {
    throw new Refusal(`days: the index needs two reported weekdays on or before ${through}. Add an earlier report.`);
  }
  return [first, second];
}

function periodStep(first: IsoDate, second: IsoDate, through: IsoDate): Step {
  const gaps = [unreported(first, addDays(second, -1)), unreported(second, through)].flat();
  return {
    label: 'Two consecutive reported weekdays',
    cite: 'CME Lean Hog Index, 2',
    ...(gaps.length > 0 && { working: `No report for ${gaps.join(' or ')}` }),
    value: `${first} and ${second}`,
  };
}

/** The weekdays after a reported day and through another date, as one span. */
function unreported(reported: IsoDate, through: IsoDate): string[] {
  let first = addDays(reported, 1);
  while (!isWeekday(first)) first = addDays(first, 1);
  let last = through;
  while (!isWeekday(last)) last = addDays(last, -1);
  if (first > last) return [];
  return [first === last ? first : `${first} to ${last}`];
}

function saleSteps(date: IsoDate, each: Sale): Step[] {
  const type = SAMPLE.get(each.kind);
  if (!type) return [{ label: `${date}: ${each.kind}`, cite: 'CME Lean Hog Index, 1', value: 'not in the sample' }];
  return [
    {
      label: `${date}: ${type.name} weight (lb)`,
      cite: cite(type.weightStep),
      working: `${formatFigure(each.head)} × ${each.carcassLb}`,
      value: exact(weightLbOf(each)),
    },
    {
      label: `${date}: ${type.name} value (lb × $/cwt)`,
      cite: cite(type.valueStep),
      working: `${formatFigure(weightLbOf(each))} × ${each.netPrice}`,
      value: exact(valueOf(each)),
    },
  ];
}

function daySteps(each: Day): Step[] {
  return [
    ...each.sales.flatMap((row) => saleSteps(each.date, row)),
    { label: `${each.date}: total weight (lb)`, cite: cite(4), value: exact(sumBy(sampleOf(each), weightLbOf)) },
    { label: `${each.date}: total value (lb × $/cwt)`, cite: cite(9), value: exact(sumBy(sampleOf(each), valueOf)) },
  ];
}

function calculate({ date, days }: z.output<typeof input>): LeanHogIndex {
  checkDays(days);
  const [first, second] = lastTwoReported(days, date);
  const sales = [first, second].flatMap(sampleOf);
  const weightLb = sumBy(sales, weightLbOf);
  const value = sumBy(sales, valueOf);
  const index = fixed(value.div(weightLb), 2);
  const working = `${formatFigure(value)} ÷ ${formatFigure(weightLb)}`;
  return {
    index,
    days: [first.date, second.date],
    weightLb: exact(weightLb),
    steps: [
      periodStep(first.date, second.date, date),
      ...[first, second].flatMap(daySteps),
      { label: 'Two-day weight (lb)', cite: cite(5), value: exact(weightLb) },
      { label: 'Two-day value (lb × $/cwt)', cite: cite(10), value: exact(value) },
      { label: 'Lean hog index ($/cwt)', cite: cite(11), working, value: index },
    ],
  };
}

export const leanHogIndex = defineCalculator({
  name: 'lean-hog-index',
  title: 'Lean hog index',
  law: "CME Group's final settlement rule for lean hog futures",
  input,
  // The sales behind CME Group's published index of 65.03.
  example: {
    date: '2018-10-24',
    days: [
      {
        date: '2018-10-23',
        sales: [
          { kind: 'negotiated', head: 10276, netPrice: '61.27', carcassLb: '202.74' },
          { kind: 'market-formula', head: 136535, netPrice: '65.47', carcassLb: '211.51' },
        ],
      },
      {
        date: '2018-10-24',
        sales: [
          { kind: 'negotiated', head: 10712, netPrice: '61.47', carcassLb: '201.28' },
          { kind: 'market-formula', head: 134514, netPrice: '65.12', carcassLb: '211.96' },
        ],
      },
    ],
  },
  calculate,
});
