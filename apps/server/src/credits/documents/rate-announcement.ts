import { day, letterhead, note, stepTable, type Document } from '@milkpool/documents';
import { formatDate } from '@milkpool/figures';
import { orderRules } from '@milkpool/orders';
import type { CreditRates } from '../credit-terms';

/** § .81(b), § .83(b), § .84(c) and (g). */
export function rateAnnouncement({ order, month, announcedBy, funds }: CreditRates): Document {
  return {
    ...letterhead({ rules: orderRules(order, month), month, date: announcedBy }, 'Announcement of credit rates'),
    facts: [{ label: 'Announced by', value: day(announcedBy) }],
    highlights: [],
    blocks: funds.flatMap(({ title, terms, dates }) => [
      stepTable(title, terms),
      note(
        `Assessments are due by ${formatDate(dates.toFund)}, and credits are paid by ${formatDate(dates.fromFund)}. ` +
          `Adjusted requests are accepted until ${formatDate(dates.adjustedRequests)}.`,
      ),
    ]),
  };
}
