import {
  addBusinessDays,
  addDays,
  addMonths,
  dayOf,
  isBusinessDay,
  lastDayOf,
  onBusinessDay,
  Refusal,
  type IsoDate,
  type Month,
} from '@milkpool/figures';
import { orderRecord } from './in-force';
import type { Deadlines, PartialPaymentRecord, PaymentDeadline } from './order-record';
import type { DueDates, OrderNumber, PartialDates } from './order-rules';

/** § 1000.76 */
const PARTIALLY_REGULATED_DAY = 25;

/** `announcedOn` matters only to an order whose payments count from its announcement. */
export function dueDates(order: OrderNumber, month: Month, announcedOn?: IsoDate): DueDates {
  const { deadlines, partials } = orderRecord(order, month);
  const announcement = announcementDate(deadlines, month, announcedOn);
  const toFund = paymentDate(deadlines.toFund, month, announcement);
  const fromFund = paymentDate(deadlines.fromFund, month, toFund);
  const finalPayment = paymentDate(deadlines.finalPayment, month, fromFund);
  return {
    reports: dayAfterMonth(month, deadlines.reports),
    announcement,
    toFund,
    fromFund,
    finalPayment,
    finalToCooperatives: cooperativesDate(deadlines, finalPayment),
    payrollReport: dayAfterMonth(month, deadlines.payrollReport),
    partiallyRegulated: onBusinessDay(dayAfterMonth(month, PARTIALLY_REGULATED_DAY)),
    partials: partials.map((partial) => partialDates(partial, deadlines, month)),
  };
}

function dayAfterMonth(month: Month, day: number): IsoDate {
  return dayOf(addMonths(month, 1), day);
}

function announcementDate(deadlines: Deadlines, month: Month, announcedOn: IsoDate | undefined): IsoDate {
  if (announcedOn !== undefined && 'daysLater' in deadlines.toFund) {
    if (announcedOn > lastDayOf(month)) return announcedOn;
    throw new Refusal(
      `The price for ${month} cannot have been announced on ${announcedOn}, before the month was over. ` +
        'Correct the setting announced_on.',
    );
  }
  const date = dayAfterMonth(month, deadlines.announcement);
  return isBusinessDay(date) ? date : addBusinessDays(date, deadlines.announcementGraceDays ?? 0);
}

/** A date defined by another counts from that date as § 1000.90 moved it. */
function paymentDate(deadline: PaymentDeadline, month: Month, dateBefore: IsoDate): IsoDate {
  return onBusinessDay(
    'day' in deadline ? dayAfterMonth(month, deadline.day) : addDays(dateBefore, deadline.daysLater),
  );
}

function cooperativesDate(deadlines: Deadlines, toProducers: IsoDate): IsoDate {
  return onBusinessDay(addDays(toProducers, -deadlines.cooperativesDaysEarlier));
}

function partialDates(
  { half, due, stillShippingOn }: PartialPaymentRecord,
  deadlines: Deadlines,
  month: Month,
): PartialDates {
  const toProducers = onBusinessDay(due.nextMonth ? dayAfterMonth(month, due.day) : dayOf(month, due.day));
  return {
    half,
    stillShippingOn: stillShippingOn === 'payment_date' ? toProducers : dayOf(month, stillShippingOn),
    toProducers,
    toCooperatives: cooperativesDate(deadlines, toProducers),
  };
}
