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
    valueTable(month, report),
    lineTable('Assessments', assessmentLines(report).map(lineRow)),
    ...report.cooperativeTransfers.map((transfer) => transferTable(month, transfer)),
  ];
}

/** The lines that add up to what the report owes the producer-settlement fund. */
export function settlementLines(report: ReportResult): Line[] {
  const producerValue = report.producerValueLines.map((line) => ({ ...line, key: `producerValue.${line.key}` }));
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

function allocationTable({ allocation }: ReportResult): Table {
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

const MOVEMENTS = { receipt: 'Received from', transfer: 'Transferred to', diversion: 'Diverted to' };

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

function valueTable({ rules }: SettledMonth, report: ReportResult): Table {
  const result = dec(report.netDueFund).lt(0) ? 'Net, due from the fund' : 'Net, due to the fund';
  return lineTable('Account with the producer-settlement fund', [
    group('Value of milk at class prices'),
    ...report.valueLines.map(lineRow),
    lineSubtotal('Value of milk', report.value, `§ ${rules.part}.60`),
    group('Less its value at producer prices'),
    ...report.producerValueLines.map(takenOff).map(lineRow),
    lineSubtotal('Value at producer prices', dec(report.producerValue).neg(), rules.cites.producerValue),
    lineTotal(result, report.netDueFund),
  ]);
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
