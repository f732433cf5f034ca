import { formatDate, present, sortBy, type IsoDate, type Month } from '@milkpool/figures';
import {
  countyName,
  dueDates,
  orderRules,
  type DueDates,
  type OrderNumber,
  type OrderRules,
  type PartialDates,
} from '@milkpool/orders';

export interface OrderTerm {
  label: string;
  value: string;
  cite: string;
}

export interface OrderDeadline {
  label: string;
  date: IsoDate;
  cite: string;
}

/** An order's record for one month, in words. */
export interface OrderSheet {
  order: OrderNumber;
  name: string;
  month: Month;
  terms: OrderTerm[];
  /** In order of date. Where payments count from the announcement, it is taken on the last day allowed. */
  deadlines: OrderDeadline[];
}

const PRICING = {
  component: 'By component, plus a producer price differential',
  skim_fat: 'At uniform skim and butterfat prices',
};
const PARTIAL_BASES = {
  lowest_class_price: "last month's lowest class price",
  uniform_price: "last month's uniform price",
};
const HALVES = { 1: 'days 1 to 15', 2: 'day 16 on' };

export function orderSheet(order: OrderNumber, month: Month): OrderSheet {
  const rules = orderRules(order, month);
  const dates = dueDates(order, month);
  const deadlines = sortBy(deadlinesOf(rules, dates), ({ date }) => date);
  return { order, name: rules.name, month, terms: termsOf(rules, dates), deadlines };
}

function termsOf(rules: OrderRules, dates: DueDates): OrderTerm[] {
  const { part, cites, class1Surcharge } = rules;
  const terms = [
    { label: 'Producers are paid', value: PRICING[rules.pricing], cite: cites.finalPayment },
    { label: 'Base county', value: countyName(rules.baseCountyFips), cite: `§ ${part}.51` },
    {
      label: 'Somatic cell adjustment',
      value: cites.somaticCells ? 'Yes' : 'None',
      cite: cites.somaticCells ?? `§ ${part}.60`,
    },
    ...rules.partials.map(({ half, factor, cite }) => ({
      label: `Partial payment, ${HALVES[half]}`,
      value: `${factor === '1' ? 'At' : `${factor} ×`} ${PARTIAL_BASES[rules.partialBase]}, if still shipping on ${formatDate(datesOf(dates, half).stillShippingOn)}`,
      cite,
    })),
    {
      label: 'Administrative assessment',
      value: `At most $${rules.adminRateCap} per cwt`,
      cite: cites.adminAssessment,
    },
    {
      label: 'Marketing service',
      value: `At most $${rules.marketingServiceRateCap} per cwt`,
      cite: cites.marketingService,
    },
  ];
  if (!class1Surcharge) return terms;
  return [
    ...terms,
    { label: 'Class I surcharge', value: `$${class1Surcharge.skimPerCwt} per cwt`, cite: class1Surcharge.cite },
  ];
}

function datesOf({ partials }: DueDates, half: 1 | 2): PartialDates {
  return present(
    partials.find((each) => each.half === half),
    'the dates of a partial payment',
  );
}

function deadlinesOf({ part, cites, partials }: OrderRules, dates: DueDates): OrderDeadline[] {
  return [
    ...partials.flatMap(({ half, cite, cooperativeCite }) => [
      {
        label: `Partial payment to cooperatives, ${HALVES[half]}`,
        date: datesOf(dates, half).toCooperatives,
        cite: cooperativeCite,
      },
      { label: `Partial payment to producers, ${HALVES[half]}`, date: datesOf(dates, half).toProducers, cite },
    ]),
    { label: 'Reports of receipts and utilization', date: dates.reports, cite: `§ ${part}.30` },
    { label: 'Announcement of the producer price', date: dates.announcement, cite: `§ ${part}.62` },
    { label: 'Payments to the fund', date: dates.toFund, cite: `§ ${part}.71` },
    { label: 'Payments from the fund', date: dates.fromFund, cite: `§ ${part}.72` },
    { label: 'Final payment to cooperatives', date: dates.finalToCooperatives, cite: `§ ${part}.73(b)` },
    { label: 'Final payment to producers', date: dates.finalPayment, cite: cites.finalPayment },
    { label: 'Payroll reports', date: dates.payrollReport, cite: `§ ${part}.31` },
    { label: 'Payments by partially regulated plants', date: dates.partiallyRegulated, cite: '§ 1000.76' },
  ];
}
