import { PLANT_KINDS, type PlantKind } from '@milkpool/orders';
import { column } from '@milkpool/tables';
import { bookColumn, defineTable } from '../intake';
import { warnOfLostZeros } from './lost-zeros';

// A table's own identifier refers to nothing, so it is never repaired: 00123 and 123 are two producers.

const address = column.text({ aliases: ['mailing address'] }).optional();

export const handlersTable = defineTable({
  name: 'handlers',
  title: 'Handlers',
  description: 'Those who buy or market producer milk: proprietary companies and cooperatives.',
  registry: true,
  columns: {
    handlerId: column.id({ aliases: ['handler', 'id'] }),
    name: column.text({ aliases: ['handler name'] }),
    kind: column.choice(['proprietary', 'cooperative'], {
      aliases: ['type'],
      spellings: (kind) => (kind === 'cooperative' ? ['coop'] : []),
    }),
    address,
    fromMonth: bookColumn.fromMonth,
  },
  replaces: { key: ['handlerId', 'fromMonth'] },
  handlersMay: 'see_own',
});

/** The plants that file a report. */
export const REPORTING_KINDS: readonly PlantKind[] = ['distributing', 'supply', 'partially_regulated'];

export const plantsTable = defineTable({
  name: 'plants',
  title: 'Plants',
  description: 'Pool plants, and the other plants that milk comes from or goes to. A later row changes a status.',
  registry: true,
  columns: {
    plantId: column.id({ aliases: ['plant', 'id'] }),
    name: column.text({ aliases: ['plant name'] }),
    kind: column.choice(PLANT_KINDS, {
      aliases: ['type', 'status'],
      help: 'Distributing and supply plants are pool plants.',
    }),
    countyFips: bookColumn.countyFips.optional(),
    handlerId: bookColumn.handlerId.optional(),
    order: bookColumn.order.optional(),
    fromMonth: bookColumn.fromMonth,
  },
  replaces: { key: ['plantId', 'fromMonth'] },
  handlersMay: 'see_own',
  check({ kind, handlerId, order }, report) {
    if (!REPORTING_KINDS.includes(kind)) return;
    if (handlerId === null) report.refuse('handlerId', `A ${kind} plant needs its handler. Fill it in.`);
    if (order === null) report.refuse('order', `A ${kind} plant needs its order. Fill it in.`);
  },
});

export const producersTable = defineTable({
  name: 'producers',
  title: 'Producers',
  description: 'Dairy farmers. A later row changes an address or a membership from its month on.',
  registry: true,
  columns: {
    producerId: column.id({ aliases: [...(bookColumn.producerId.traits.aliases ?? []), 'id'] }),
    name: column.text({ aliases: ['producer name', 'farm name'] }),
    address,
    gradeAId: column.id({ label: 'Grade A permit', aliases: ['grade a', 'permit', 'permit id'] }).optional(),
    payrollNo: column.id({ label: 'Payroll number' }).optional(),
    countyFips: bookColumn.countyFips.optional(),
    cooperativeId: column.id({ refers: 'handler', aliases: ['coop', 'coop id'], help: 'For a member.' }).optional(),
    lastShipped: column.date({ aliases: ['quit date'], help: 'Once the producer has quit.' }).optional(),
    ownFarmOf: column.id({ refers: 'handler', help: 'The handler whose own farm this is.' }).optional(),
    fromMonth: bookColumn.fromMonth,
  },
  replaces: { key: ['producerId', 'fromMonth'] },
  afterImport: warnOfLostZeros,
});
