import {
  addDays,
  dec,
  defineCalculator,
  field,
  formatFigure,
  money,
  percentOf,
  present,
  Refusal,
  sumBy,
  weekdayOf,
  type Exact,
  type IsoDate,
  type Step,
} from '@milkpool/figures';
import { z } from 'zod';
import { needed } from '../checks';
import { elsWeek, testWeek, type ElsWeek, type WeekTest } from './els-week';
import { dollarsFor, FOLLOWS, priceText } from './part-1427';

const TRIGGER_WEEKS = 4;
const THURSDAY = 4;

const input = z.strictObject({
  baledLb: field.decimal('Baled lint opened or exported (net lb)').optional(),
  looseLb: field.decimal('Loose lint (net lb)').optional(),
  loosePct: field.decimal('Agreed loose rate (% of the baled)').optional(),
  weeks: z
    .array(elsWeek)
    .min(TRIGGER_WEEKS, `must hold at least ${TRIGGER_WEEKS} consecutive weeks`)
    .max(1000)
    .meta({ title: 'Weeks, oldest first' }),
});

type Input = z.output<typeof input>;

export interface ElsCottonPayment {
  paymentRateCents: Exact;
  /** The Friday to Thursday in which cotton earns the rate. */
  from: IsoDate;
  through: IsoDate;
  payment?: Exact;
  weeks: WeekTest[];
  follows: string;
  steps: Step[];
}

function checkConsecutive(weeks: ElsWeek[]): void {
  for (const [index, { ending }] of weeks.entries()) {
    if (weekdayOf(ending) !== THURSDAY) throw new Refusal(`weeks[${index}].ending: ${ending} is not a Thursday.`);
    const before = weeks[index - 1];
    const expected = before ? addDays(before.ending, 7) : ending;
    if (ending !== expected) {
      throw new Refusal(`weeks[${index}].ending: must be ${expected}. List every week, even one without quotes.`);
    }
  }
}

function paymentSteps({ baledLb, looseLb, loosePct }: Input, rateCents: Exact): Step[] {
  const paid = (label: string, cite: string, pounds: Exact, rate: Exact): Step => ({
    label,
    cite,
    working: `${formatFigure(pounds)} lb × ${rate}¢`,
    value: money(dollarsFor(pounds, rate)),
  });
  const steps = baledLb === undefined ? [] : [paid('Baled lint ($)', '§ 1427.1208(a)', baledLb, rateCents)];
  if (looseLb === undefined) return steps;

  const pct = needed(loosePct, 'loosePct', 'for loose lint');
  if (dec(pct).gt(100)) throw new Refusal('loosePct: must be 100 or less.');
  const looseRate = priceText(percentOf(pct, rateCents));
  return [...steps, paid(`Loose lint, at ${pct}% of the rate ($)`, '§ 1427.1207(d)', looseLb, looseRate)];
}

function calculate(claim: Input): ElsCottonPayment {
  checkConsecutive(claim.weeks);
  const tested = claim.weeks.map((week, index) => testWeek(week, `weeks[${index}]`));
  const weeks = tested.map(({ test }) => test);
  const last = present(weeks.at(-1), 'a last week');
  const qualifying = weeks.slice(-TRIGGER_WEEKS).filter(({ qualifies }) => qualifies).length;
  const paymentRateCents = qualifying === TRIGGER_WEEKS ? present(last.differenceCents, 'a difference') : '0.00';
  const payments = paymentSteps(claim, paymentRateCents);
  return {
    paymentRateCents,
    from: addDays(last.ending, 1),
    through: addDays(last.ending, 7),
    ...(payments.length > 0 && { payment: money(sumBy(payments, ({ value }) => value)) }),
    weeks,
    follows: FOLLOWS,
    steps: [
      ...tested.flatMap(({ steps }) => steps),
      {
        label: "Payment rate: the fourth week's difference, if all four qualify (¢/lb)",
        cite: '§ 1427.1207(a)',
        working: `${qualifying} of the last ${TRIGGER_WEEKS} weeks qualify`,
        value: paymentRateCents,
      },
      ...payments,
    ],
  };
}

function exampleWeek(ending: IsoDate, pima: Exact, foreign: Exact): z.input<typeof elsWeek> {
  return {
    ending,
    loanCents: '95.00',
    transportCents: '17.50',
    pima: [{ thursday: pima }],
    foreign: [{ growth: 'Giza 94', thursday: foreign }],
  };
}

export const elsCottonPayment = defineCalculator({
  name: 'els-cotton-payment',
  title: 'Extra long staple cotton competitiveness payment',
  law: '7 CFR 1427.1207 and 1427.1208',
  input,
  example: {
    baledLb: '240000',
    weeks: [
      exampleWeek('2024-10-03', '128.00', '123.50'),
      exampleWeek('2024-10-10', '127.50', '122.75'),
      exampleWeek('2024-10-17', '127.00', '121.00'),
      exampleWeek('2024-10-24', '126.25', '120.50'),
    ],
  },
  calculate,
});
