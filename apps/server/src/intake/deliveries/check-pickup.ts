import { dec, exact, formatFigure, monthOf, placesOf, round, type Exact } from '@milkpool/figures';
import { type RowReport } from '@milkpool/tables';
import type { PickupValues } from './pickup-columns';
import { testsPaidOn } from './tests-paid-on';

// Floating point serves here: these comparisons decide a message, and no figure comes of them.

type Report = RowReport<keyof PickupValues>;

/** Percentages. Outside `usual` a test draws a warning. */
const COMPONENTS = [
  { name: 'butterfat', test: 'butterfatPct', pounds: 'butterfatLb', usual: [1.75, 7.5] },
  { name: 'protein', test: 'proteinPct', pounds: 'proteinLb', usual: [2.2, 5] },
  { name: 'other solids', test: 'otherSolidsPct', pounds: 'otherSolidsLb', usual: [4.5, 6.5] },
] as const;
type Component = (typeof COMPONENTS)[number];

const POSSIBLE_TEST = { least: 0.25, most: 20 };

/** Thousands of cells. */
const CELL_COUNT = { least: 2, mostUsual: 1000, most: 10_000 };

function checkAgreement(pickup: PickupValues, component: Component, report: Report): void {
  const [test, pounds] = [pickup[component.test], pickup[component.pounds]];
  if (test === null || pounds === null) return;
  const allowed = (Number(pickup.pounds) * 0.5 * 10 ** -Math.max(placesOf(test), 2)) / 100 + 1;
  if (Math.abs((Number(pickup.pounds) * Number(test)) / 100 - Number(pounds)) <= allowed) return;
  const message = `${formatFigure(pounds)} lb is not ${test}% of ${formatFigure(pickup.pounds)} lb. Correct or empty one.`;
  report.refuse(component.pounds, message);
}

function checkComponent(pickup: PickupValues, component: Component, needed: boolean, report: Report): void {
  const inPounds = pickup[component.pounds];
  const given = inPounds ?? pickup[component.test];
  if (given === null || (given === '0' && !needed)) return;
  checkAgreement(pickup, component, report);

  const percent = inPounds === null ? Number(given) : (Number(given) / Number(pickup.pounds)) * 100;
  if (percent >= component.usual[0] && percent <= component.usual[1]) return;

  const key = inPounds === null ? component.test : component.pounds;
  const test =
    inPounds === null
      ? `A ${component.name} test of ${given}%`
      : `${formatFigure(given)} lb of ${component.name}, ${exact(round(dec(given).div(pickup.pounds).times(100), 2))}% of the milk,`;
  if (percent === 0) report.refuse(key, `${test} cannot be. Leave the cell empty if there was no test.`);
  else if (percent < POSSIBLE_TEST.least && inPounds === null) {
    report.refuse(key, `"${given}" looks like a fraction. Write the percentage, ${exact(dec(given).times(100))}.`);
  } else if (percent < POSSIBLE_TEST.least || percent > POSSIBLE_TEST.most) {
    report.refuse(key, `${test} cannot be. Check the figure, and whether the column holds tests or pounds.`);
  } else {
    report.warn(
      key,
      `${test} is unusual for producer ${pickup.producerId}. Check it with the laboratory.`,
      'implausible-test',
    );
  }
}

function checkCellCount(scc: Exact, needed: boolean, producerId: string, report: Report): void {
  const count = Number(scc);
  if (count >= CELL_COUNT.most) {
    report.refuse('scc', `"${scc}" looks like a count of cells. Write it in thousands, ${exact(dec(scc).div(1000))}.`);
  } else if (count < CELL_COUNT.least && (needed || count > 0)) {
    report.refuse('scc', `"${scc}" is too low for thousands of cells. Write 250 for 250,000, or nothing for no count.`);
  } else if (count > CELL_COUNT.mostUsual) {
    const message = `A count of ${formatFigure(scc)} thousand cells is unusual for producer ${producerId}. Check it with the laboratory.`;
    report.warn('scc', message, 'implausible-test');
  }
}

/** Refuses unit slips and what cannot be, and warns of what is merely unlikely. */
export function checkPickup(pickup: PickupValues, report: Report): void {
  const needed = testsPaidOn(pickup.order, monthOf(pickup.date));
  if (!needed) {
    return report.refuse(
      'date',
      `No rules of order ${pickup.order} are in force on ${pickup.date}. Check the date and the order.`,
    );
  }
  if (pickup.divertedFrom === pickup.plantId) {
    report.refuse('divertedFrom', `Milk cannot be diverted from ${pickup.plantId} to itself. Correct either plant.`);
  }
  if (pickup.pounds === '0') {
    const held = COMPONENTS.find(({ pounds }) => (pickup[pounds] ?? '0') !== '0');
    if (held) report.refuse(held.pounds, `There is ${held.name} but no milk. Correct the pounds.`);
    return;
  }
  for (const component of COMPONENTS) {
    checkComponent(pickup, component, component.name === 'butterfat' || needed.solids, report);
  }
  if (pickup.scc !== null) checkCellCount(pickup.scc, needed.somaticCells, pickup.producerId, report);
}
