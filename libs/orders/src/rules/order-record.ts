import type { Dated, Month } from '@milkpool/figures';
import type { Class1Surcharge, MileageRule, OrderRules, PartialPaymentRule } from './order-rules';

/** The first month of the oldest price formula that is held. No record reaches further back. */
export const FIRST_MONTH: Month = '2008-10';

/** As a day of the month: whichever day ends it. */
export const LAST_DAY = 31;

/** A day of the month after the milk's, or a count of days from the deadline before this one. */
export type PaymentDeadline = { day: number } | { daysLater: number };

/** A bare number is a day of the month after the milk's. */
export interface Deadlines {
  /** § .30 */
  reports: number;
  /** § .62 */
  announcement: number;
  /** Business days that may be added when the day of the announcement is not one. */
  announcementGraceDays?: number;
  /** § .71; days later than the announcement. */
  toFund: PaymentDeadline;
  /** § .72; days later than the payment to the fund. */
  fromFund: PaymentDeadline;
  /** § .73(a)(2); days later than the payment from the fund. */
  finalPayment: PaymentDeadline;
  /** § .31 */
  payrollReport: number;
  /** § .73(b): how long before producers a cooperative is paid. */
  cooperativesDaysEarlier: number;
}

export interface PartialPaymentRecord extends PartialPaymentRule {
  /** The day of the month on which a producer must still be shipping. */
  stillShippingOn: number | 'payment_date';
  due: { day: number; nextMonth?: true };
}

/** One order from one month on. A citation that starts with a dot is within the order's own part. */
export interface OrderRecord
  extends Dated, Omit<OrderRules, 'partials' | 'class1Surcharge' | 'mileage' | 'marketingServiceRateCap' | 'cites'> {
  deadlines: Deadlines;
  partials: PartialPaymentRecord[];
  class1Surcharge?: Class1Surcharge;
  mileage?: MileageRule;
  paragraphs: OrderRules['cites'];
}
