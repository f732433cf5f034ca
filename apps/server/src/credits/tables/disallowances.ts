import { fundRules } from '@milkpool/orders';
import { column } from '@milkpool/tables';
import { bookColumn, defineTable } from '../../intake';

export const disallowancesTable = defineTable({
  name: 'credit_disallowances',
  title: 'Delivery credit disallowances',
  description:
    "Notices that a handler's movements of milk may be uneconomic, and the findings that follow. Only the office and that handler see them.",
  columns: {
    month: bookColumn.month,
    order: bookColumn.order,
    handlerId: bookColumn.handlerId,
    plantId: bookColumn.plantId.optional(),
    origin: column.id({ help: "A county's FIPS code, or a supply plant. Empty: every origin." }).optional(),
    noticedOn: column.date({ help: 'When the handler was told, and invited to explain or correct the movements.' }),
    reason: column.text(),
    explanation: column.text({ help: "The handler's answer." }).optional(),
    disallowedOn: column
      .date({ help: 'The day of the finding. Until it is filled in, the credit is paid.' })
      .optional(),
  },
  replaces: { key: ['order', 'month', 'handlerId', 'plantId', 'origin'] },
  handlersMay: 'see_own',
  check({ order, month, noticedOn, disallowedOn }, report) {
    const rules = fundRules(order, month, 'delivery');
    if (!rules) {
      report.refuse('order', `Order ${order} has no delivery credits in ${month}. Check the order and the month.`);
    } else if (disallowedOn !== null && disallowedOn <= noticedOn) {
      const message = `${rules.cites.disallowance} gives the handler time to answer, so the finding must come after the notice of ${noticedOn}.`;
      report.refuse('disallowedOn', message);
    }
  },
});
