import { HURRICANE_COST_NEEDS, HURRICANE_COSTS, hurricaneCostFault, hurricaneOf } from '@milkpool/orders';
import { column } from '@milkpool/tables';
import { bookColumn, defineTable } from '../../intake';

export const hurricaneCostsTable = defineTable({
  name: 'hurricane_costs',
  title: 'Hurricane costs',
  description:
    "A handler's proven costs from Hurricane Irma, which the Florida pool reimburses from July 2018 until they are paid.",
  columns: {
    order: bookColumn.order,
    handlerId: bookColumn.handlerId,
    kind: column.choice(HURRICANE_COSTS),
    incurredOn: column.date(),
    provedOn: column.date({ help: 'When the proof reached the market administrator.' }),
    pounds: column.pounds().optional(),
    miles: column.decimal({ min: '0', help: 'Loaded miles, for transportation.' }).optional(),
    cost: column.money({ min: '0', help: 'The actual cost, for transportation.' }).optional(),
    usualCountyFips: column
      .fips({ label: 'Usual county FIPS', help: 'Where the milk would have been received.' })
      .optional(),
    countyFips: column.fips({ label: 'County FIPS', help: 'Where it was received instead.' }).optional(),
    class: bookColumn.class.optional(),
    priceReceived: column
      .decimal({ unit: 'dollars', min: '0', max: '100', help: 'Per hundredweight, for a distress sale.' })
      .optional(),
    reimbursed: column
      .money({ min: '0', help: 'What was paid on it in months that are not in the system.' })
      .default('0.00'),
  },
  replaces: { scope: ['order', 'handlerId'] },
  handlersMay: 'see_own',
  check(row, report) {
    const rules = hurricaneOf(row.order);
    if (!rules) return report.refuse('order', `Order ${row.order} reimburses no hurricane costs. Check the order.`);
    for (const needed of HURRICANE_COST_NEEDS[row.kind].filter((key) => row[key] === null)) {
      report.refuse(needed, `A cost of the kind ${row.kind} is worked from this column. Fill it in.`);
    }
    const fault = hurricaneCostFault(row, rules);
    if (fault) report.refuse(fault[0], `${fault[1]} Correct or remove the row.`);
  },
});
