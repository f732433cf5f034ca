import { column } from '@milkpool/tables';
import { bookColumn, defineTable } from '../../intake';

export const distancesTable = defineTable({
  name: 'distances',
  title: 'Distances',
  description:
    'The shortest highway miles to a plant, from a county seat or from another plant. A later row changes a distance from its month on.',
  columns: {
    origin: column.id({
      aliases: ['origin id', 'from plant', 'from county'],
      help: "A county's FIPS code, or a plant.",
    }),
    plantId: bookColumn.plantId,
    miles: column.decimal({ min: '0', max: '4000', places: 2, aliases: ['distance', 'mileage'] }),
    fromMonth: bookColumn.fromMonth,
  },
  replaces: { key: ['origin', 'plantId', 'fromMonth'] },
});
