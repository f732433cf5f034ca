import { dec } from '@milkpool/figures';
import { column } from '@milkpool/tables';
import { bookColumn, defineTable } from '../../intake';

const MARCH_TO_MAY_DAYS = 92;

export const springShipmentsTable = defineTable({
  name: 'spring_shipments',
  title: 'Spring shipments',
  description:
    "A farm's March to May under order 5 or 7, which decides whether its milk earns transportation credits from that June to February.",
  columns: {
    order: bookColumn.order,
    year: column.integer({ min: 2000, max: 2199 }),
    producerId: bookColumn.producerId,
    producerDays: column.integer({
      min: 0,
      max: MARCH_TO_MAY_DAYS,
      help: 'The days on which it was a producer under the order.',
    }),
    pooledLb: column.pounds({ help: 'Its producer milk under the order.' }),
    productionLb: column.pounds({ help: 'All that it produced.' }),
  },
  replaces: { key: ['order', 'year', 'producerId'] },
  check({ pooledLb, productionLb }, report) {
    if (dec(pooledLb).gt(productionLb)) {
      report.refuse('pooledLb', `${pooledLb} lb is more than the ${productionLb} lb produced. Check both.`);
    }
  },
});
