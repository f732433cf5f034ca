import { dec } from '@milkpool/figures';
import { column } from '@milkpool/tables';
import { bookColumn, defineTable, type SettingDefinition } from '../intake';

const pounds = { pounds: column.pounds(), butterfatLb: column.pounds() };

const MORE_THAN_THE_LINE = "This is more than the line's pounds. Check both figures.";

export const exclusionsTable = defineTable({
  name: 'exclusions',
  title: 'Handlers left out of the pool',
  description:
    'Confirms that a handler who has not paid the producer-settlement fund is left out of the computation, as § .61 requires.',
  columns: { month: bookColumn.month, order: bookColumn.order, handlerId: bookColumn.handlerId, reason: column.text() },
  replaces: { key: ['order', 'month', 'handlerId'] },
});

export const nonpoolUtilizationTable = defineTable({
  name: 'nonpool_utilization',
  title: "Nonpool plants' utilization",
  description:
    "A nonpool or exempt plant's own receipts and uses, which classify the bulk milk that pool plants sent it " +
    '(§ 1000.42(c) and (d)). Leave out receipts from this order: they come from the reports.',
  columns: {
    month: bookColumn.month,
    order: bookColumn.order,
    plantId: bookColumn.plantId,
    item: column.choice(['receipt', 'route', 'used', 'transfer']),
    form: column.choice(['bulk', 'packaged', 'cream'], { help: 'Bulk if empty.' }).optional(),
    otherPlantId: column.id({ refers: 'plant', help: 'Empty on a receipt from dairy farmers.' }).optional(),
    class: bookColumn.class.optional(),
    ...pounds,
    inAreaLb: column
      .pounds({ label: 'In-area lb', help: 'The part of a route line sold in any Federal marketing area.' })
      .optional(),
  },
  replaces: { scope: ['order', 'month', 'plantId'] },
  check({ item, class: use, otherPlantId, pounds: lb, butterfatLb, inAreaLb }, report) {
    if (item === 'used' && use === null) report.refuse('class', 'A used line needs its class.');
    if (item === 'transfer' && otherPlantId === null)
      report.refuse('otherPlantId', 'A transfer needs the plant that it went to.');
    if (dec(butterfatLb).gt(lb)) report.refuse('butterfatLb', MORE_THAN_THE_LINE);
    if (dec(inAreaLb ?? 0).gt(lb)) report.refuse('inAreaLb', MORE_THAN_THE_LINE);
  },
});

export const otherOrderClassesTable = defineTable({
  name: 'other_order_classes',
  title: 'Classes given by other orders',
  description:
    "The classes to which another order allocated a report's bulk shipments, as its administrator reported them (§ 1000.45(b)).",
  columns: {
    month: bookColumn.month,
    order: bookColumn.order,
    reportId: bookColumn.reportId,
    plantId: bookColumn.plantId,
    form: column.choice(['bulk', 'cream', 'concentrated']).default('bulk'),
    class: bookColumn.class,
    ...pounds,
  },
  replaces: { scope: ['order', 'month', 'reportId', 'plantId'] },
  handlersMay: 'see_own',
  check({ pounds: lb, butterfatLb }, report) {
    if (dec(butterfatLb).gt(lb)) report.refuse('butterfatLb', MORE_THAN_THE_LINE);
  },
});

export const SECOND_APPROVAL: SettingDefinition = {
  name: 'second_approval',
  help: 'Whether a close or revision must be asked for by one person and made by another.',
  value: column.choice(['yes', 'no']),
  holds: 'until_changed',
};
