import {
  amount,
  day,
  dollars,
  letterhead,
  note,
  row,
  table,
  total,
  type Cell,
  type Document,
} from '@milkpool/documents';
import { sumBy, type DecimalLike } from '@milkpool/figures';
import { orderRules } from '@milkpool/orders';
import type { PremiumRemittance } from './remittances.service';

export function remittanceDocument(remittance: PremiumRemittance): Document {
  const { order, month, revision, closedOn, withheldOn, handlerId, lines } = remittance;
  const issue = { rules: orderRules(order, month), month, revision, date: closedOn };
  const corrected = revision > 1;
  const titles = ['Handler', 'Producer', 'Name', ...(corrected ? ['Listed before'] : []), 'Premium'];
  const before = (value: DecimalLike): Cell[] => (corrected ? [amount(value)] : []);
  return {
    ...letterhead(issue, 'Margin program premiums to remit', handlerId === null ? undefined : `handler ${handlerId}`),
    stamp: corrected ? 'Corrected' : undefined,
    facts: [
      { label: 'From', value: handlerId === null ? 'All handlers' : `Handler ${handlerId}` },
      { label: 'Payable to', value: 'Commodity Credit Corporation' },
    ],
    highlights: [
      { label: 'To remit', value: dollars(remittance.total) },
      { label: 'Taken from checks due', value: day(withheldOn) },
    ],
    blocks: [
      table({
        title: 'Premiums taken from producers’ checks',
        main: true,
        columns: titles.map((title) => ({ title, wide: title === 'Name' })),
        rows: [
          ...lines.map((line) =>
            row(line.handlerId, line.producerId, line.producerName, ...before(line.before ?? 0), amount(line.amount)),
          ),
          total('Total', null, null, ...before(sumBy(lines, (line) => line.before ?? 0)), amount(remittance.total)),
        ],
      }),
      note(
        'Send it through the county office of the Farm Service Agency. A year’s premium is due there by September 1.',
      ),
    ],
  };
}
