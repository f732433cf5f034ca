import { dec, formatFigure, monthOf } from '@milkpool/figures';
import { FORMS, RECEIPT_ITEMS, USE_ITEMS } from '@milkpool/orders';
import { column, type RowReport, type ValuesOf } from '@milkpool/tables';
import { bookColumn, BUTTERFAT_NAMES, componentAliases, POUNDS_ALIASES } from '../catalog/columns';
import { defineTable } from '../catalog/table-definition';

const columns = {
  month: bookColumn.month,
  order: bookColumn.order,
  reportId: bookColumn.reportId,
  item: column.choice([...RECEIPT_ITEMS, ...USE_ITEMS]),
  form: column.choice(FORMS, { help: 'May be empty on used and dumped lines.' }).optional(),
  otherPlantId: column.id({ refers: 'plant', help: 'The plant that it came from or went to.' }).optional(),
  origin: column
    .choice(['unapproved', 'other_market'], { header: 'source', help: 'For a receipt from no plant.' })
    .optional(),
  class: bookColumn.class.optional(),
  pounds: column.pounds({ aliases: POUNDS_ALIASES, help: 'Skim equivalent plus butterfat.' }),
  butterfatLb: column.pounds({ aliases: componentAliases(BUTTERFAT_NAMES, 'lb') }),
  date: column.date({ help: 'The day of a transfer or receipt, where a credit depends on it.' }).optional(),
  esl: column.yesNo({ label: 'ESL', help: 'An extended shelf life product.' }).default(false),
  offset: column.yesNo({ help: 'Packaged milk from an unregulated plant that is already priced.' }).default(false),
  credit: bookColumn.credit,
  inAreaLb: column
    .pounds({ label: 'In-area lb', help: 'The part of a route line sold in the marketing area.' })
    .optional(),
  product: column.text({ help: 'What was made, which gives its class.' }).optional(),
};

type Line = ValuesOf<typeof columns>;
type Report = RowReport<keyof Line>;

function checkKind({ item, form, otherPlantId, origin, class: use, product }: Line, report: Report): void {
  if (form === null && item !== 'used' && item !== 'dumped') {
    report.refuse('form', `A line of ${item} needs its form. Write one of ${FORMS.join(', ')}.`);
  }
  if (item === 'used' && use === null && product === null) {
    report.refuse('class', 'A used line needs its class. Write the class, or name the product.');
  }
  if ((item === 'transfer' || item === 'diversion') && otherPlantId === null) {
    report.refuse('otherPlantId', `A ${item} needs the plant that it went to. Fill in its identifier.`);
  }
  if (origin !== null && item !== 'receipt') {
    report.refuse('origin', `"${origin}" can be the source only of a receipt. Empty the cell, or change the item.`);
  }
}

function checkFigures({ month, pounds, butterfatLb, inAreaLb, date }: Line, report: Report): void {
  const tooMany = (part: string): string =>
    `${formatFigure(part)} lb is more than the line's ${formatFigure(pounds)} lb. Check both figures.`;
  if (dec(butterfatLb).gt(pounds)) report.refuse('butterfatLb', tooMany(butterfatLb));
  if (inAreaLb !== null && dec(inAreaLb).gt(pounds)) report.refuse('inAreaLb', tooMany(inAreaLb));
  if (date !== null && monthOf(date) !== month) {
    report.refuse('date', `${date} is not in the report's month, ${month}. Correct the date or the month.`);
  }
}

export const reportsTable = defineTable({
  name: 'reports',
  title: 'Reports of receipts and utilization',
  description: 'What each report took in and what became of it, less producer milk, which comes from the deliveries.',
  columns,
  replaces: { scope: ['order', 'month', 'reportId'] },
  handlersMay: 'file_own',
  check(line, report) {
    checkKind(line, report);
    checkFigures(line, report);
  },
});
