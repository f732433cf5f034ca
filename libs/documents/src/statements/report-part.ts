import { dec, exact, type Exact, type Line } from '@milkpool/figures';
import type { CooperativeTransfer, ReportResult, SkimAndButterfat } from '@milkpool/orders';
import { lineRow, lineSubtotal, lineTable, lineTotal, takenOff } from '../line-table';
import { figure, group, heading, note, row, subtotal, table, type Block, type Row, type Table } from '../model';
import { CLASS_COLUMNS, classCells, productPounds } from './class-tables';
import { named, type SettledMonth } from './settled-month';

/** One report's part of a handler's statement. */
export function reportPart(month: SettledMonth, report: ReportResult): Block[] {
  const excluded = note(
    `This report was left out of the pool computation under § ${month.rules.part}.61, and settles at the announced price.`,
  );
  return [
    heading(named(report.name, report.reportId)),
    milkTable(month, report),
    ...(report.inPool ? [] : [excluded]),
    allocationTable(report),
    ...(report.movements.length > 0 ? [movementTable(month, report)] : []),
    ...valueTables(month, report),
    lineTable('Assessments', assessmentLines(report).map(lineRow)),
    ...report.cooperativeTransfers.map((transfer) => transferTable(month, transfer)),
  ];
}

/** The lines that add up to what the report owes the producer-settlement fund. */
export function settlementLines(report: ReportResult): Line[] {
  const producerValue = report.producerValueLines.map((line) => ({
    ...line,
    label: `Less ${line.label.replace(/^./, (letter) => letter.toLowerCase())}`,
  }));
  return [...report.valueLines, ...producerValue.map(takenOff)];
}

export function assessmentLines(report: ReportResult): Line[] {
  return [report.adminAssessment, report.marketingService];
}

function milkTable({ rules }: SettledMonth, { producerMilk: milk, producerCount }: ReportResult): Table {
  const figures: [string, Exact | number][] = [
    ['Producers', producerCount],
    ['Pounds', milk.pounds],
    ['Skim lb', milk.skimLb],
    ['Butterfat lb', milk.butterfatLb],
  ];
  if (rules.pricing === 'component') {
    figures.push(['Protein lb', milk.proteinLb], ['Other solids lb', milk.otherSolidsLb]);
  }
  return table({
    title: 'Producer milk',
    columns: figures.map(([title]) => ({ title })),
    rows: [row(...figures.map(([, value]) => figure(value)))],
  });
}

export function allocationTable({ allocation }: Pick<ReportResult, 'allocation'>): Table {
  const rowsOf = (part: keyof SkimAndButterfat): Row[] =>
    allocation.map(({ step, label, cite, classes }) => {
      const pounds = classCells(classes, (use) => use[part]);
      if (step === 'reported' || step === 'shrinkage') return row(label, cite, ...pounds);
      if (step === 'gross' || step === 'producer') return subtotal(label, cite, ...pounds);
      return row(label, cite, ...classCells(classes, (use) => exact(dec(use[part]).neg())));
    });
  return table({
    title: 'Allocation to classes, in pounds',
    columns: [{ title: 'Item', wide: true }, { title: 'Paragraph', quiet: true }, ...CLASS_COLUMNS],
    rows: [group('Skim milk'), ...rowsOf('skimLb'), group('Butterfat'), ...rowsOf('butterfatLb')],
  });
}

const MOVEMENTS = { receipt: 'From', transfer: 'To', diversion: 'Diverted to' };

function movementTable({ directory }: SettledMonth, { movements }: ReportResult): Table {
  return table({
    title: 'Milk moved between plants, in pounds',
    columns: [{ title: 'Item', wide: true }, { title: 'Paragraph', quiet: true }, ...CLASS_COLUMNS],
    rows: movements.map(({ item, plantId, form, cite, classes }) => {
      const label = `${MOVEMENTS[item]} ${named(directory.plant(plantId).name, plantId)}, ${form}`;
      return row(label, cite, ...classCells(classes, productPounds));
    }),
  });
}

function valueTables({ rules }: SettledMonth, report: ReportResult): Table[] {
  const { valueLines, value, producerValueLines, producerValue, netDueFund } = report;
  const classValue = { key: 'value', label: 'Value at class prices', cite: `§ ${rules.part}.60`, amount: value };
  const kept = {
    key: 'producerValue',
    label: 'Value at producer prices',
    cite: rules.cites.producerValue,
    amount: producerValue,
  };
  const itemized = (lines: Line[], { label, cite, amount }: Line): Table =>
    lineTable(label, [...lines.map(lineRow), lineSubtotal('Total', amount, cite)]);
  return [
    itemized(valueLines, classValue),
    itemized(producerValueLines, kept),
    lineTable('Producer-settlement fund', [
      lineRow(classValue),
      lineRow(takenOff({ ...kept, label: 'Less the value at producer prices' })),
      lineTotal(dec(netDueFund).lt(0) ? 'Net, due from the fund' : 'Net, due to the fund', netDueFund),
    ]),
  ];
}

function transferTable({ directory, rules }: SettledMonth, transfer: CooperativeTransfer): Table {
  const [cooperative, plant] = [directory.handler(transfer.cooperativeId), directory.plant(transfer.plantId)];
  return lineTable(`Owed to ${cooperative.name} for milk from ${plant.name}`, transferRows(rules, transfer));
}

export function transferRows(rules: SettledMonth['rules'], transfer: CooperativeTransfer): Row[] {
  return [
    ...transfer.lines.map(lineRow),
    lineTotal('Classified value, before the partial payment', transfer.value, rules.cites.cooperativePlantMilk),
  ];
}
