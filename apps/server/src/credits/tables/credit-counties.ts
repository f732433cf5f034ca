import { countyByFips, countyName, CREDIT_AREA_ORDERS, statesOpenToAdditions } from '@milkpool/orders';
import { column } from '@milkpool/tables';
import { bookColumn, defineTable } from '../../intake';

export const creditCountiesTable = defineTable({
  name: 'credit_counties',
  title: 'Credit counties',
  description:
    'Corrections to the marketing areas of orders 5, 6 and 7, and counties that the market administrator adds for delivery credits.',
  columns: {
    order: bookColumn.order,
    countyFips: bookColumn.countyFips,
    list: column.choice(['marketing_area', 'delivery'], {
      help: "The order's marketing area, or its further supply counties.",
    }),
    included: column.yesNo({ help: 'No takes the county off the list. Empty: yes.' }).default(true),
    fromMonth: bookColumn.fromMonth,
  },
  replaces: { key: ['order', 'countyFips', 'list', 'fromMonth'] },
  handlersMay: 'see_all',
  check({ order, countyFips, list, included }, report) {
    const county = countyByFips(countyFips);
    const states = statesOpenToAdditions(order);
    if (!CREDIT_AREA_ORDERS.includes(order)) {
      report.refuse('order', `No credit of order ${order} depends on a farm's county. Check the order.`);
    } else if (!county) {
      report.refuse('countyFips', `${countyFips} is not a county of the § 1000.52 table. Check the code.`);
    } else if (list === 'delivery' && included && !states.includes(county.state)) {
      const allowed = states.length > 0 ? `only counties of ${states.join(', ')}` : 'no county';
      report.refuse(
        'countyFips',
        `Order ${order} lets ${allowed} be added, so not ${countyName(countyFips)}. Remove the row.`,
      );
    }
  },
});
