import { formatCount, present, type Exact } from '@milkpool/figures';
import { CLASSES, className, type Pool } from '@milkpool/orders';
import { letterhead, type Issue } from '../issue';
import { dollars, figure, heading, note, row, table, total } from '../model';
import type { Block, Cell, Document, Fact, Table } from '../model';
import type { SettledMonth } from '../statements/settled-month';
import { perHundred } from '../statements/producer-parts';
import { poolComputation } from './pool-computation';
import { componentPriceRows, priceRow, priceTable } from './price-announcements';

/** With fewer, a pool's totals are one handler's figures, or give one of two the other's by subtraction. */
export const FEWEST_HANDLERS_PUBLISHED = 3;

/** § .62. The totals are withheld from a pool of too few handlers (§ 1000.25(c)(8)). */
export function poolAnnouncement(month: SettledMonth, handlerCount: number): Document {
  const { rules, pool } = month;
  const published = handlerCount >= FEWEST_HANDLERS_PUBLISHED;
  const withheld = note(
    'Pounds and values are withheld, because so few handlers were pooled that they could be told apart.',
  );
  const title = pool.ppd === null ? 'Announcement of uniform prices' : 'Announcement of producer prices';
  return {
    ...letterhead(asAnnounced(month), title),
    facts: [],
    highlights: [...priceHighlights(pool), ...(published ? [poundsHighlight(pool)] : [])],
    blocks: [
      producerPriceTable(month),
      note(
        `Announced under § ${rules.part}.62, for the base zone. A hundredweight (cwt) is 100 pounds. Each percentage is rounded alone.`,
      ),
      ...(published ? [utilizationTable(pool)] : []),
      testTable(month),
      ...(published ? [zoneTable(pool), ...computationPart(month)] : [withheld]),
    ],
  };
}

/** What the announcement of a small pool withholds, for the office's own file. */
export function withheldComputation(month: SettledMonth): Document {
  return {
    ...letterhead(asAnnounced(month), 'Pool computation'),
    stamp: 'Not for publication',
    facts: [],
    highlights: [...priceHighlights(month.pool), poundsHighlight(month.pool)],
    blocks: [utilizationTable(month.pool), zoneTable(month.pool), ...computationPart(month)],
  };
}

/** No revision changes the pool, so none shows on its announcement. */
function asAnnounced({ rules, month, dueDates }: SettledMonth): Issue {
  return { rules, month, date: dueDates.announcement };
}

function computationPart(month: SettledMonth): Block[] {
  return [heading('The pool'), poolComputation(month)];
}

function uniformPrices(pool: Pool): { skim: Exact; butterfat: Exact } {
  return {
    skim: present(pool.uniformSkim, 'the uniform skim milk price'),
    butterfat: present(pool.uniformButterfat, 'the uniform butterfat price'),
  };
}

function priceHighlights(pool: Pool): Fact[] {
  if (pool.ppd !== null) {
    return [
      { label: 'Producer price differential, per cwt', value: dollars(pool.ppd) },
      { label: 'Statistical uniform price, per cwt', value: dollars(pool.uniformPrice) },
    ];
  }
  const { skim, butterfat } = uniformPrices(pool);
  return [
    { label: 'Uniform price, per cwt', value: dollars(pool.uniformPrice) },
    { label: 'Uniform skim milk, per cwt', value: dollars(skim) },
    { label: 'Uniform butterfat, per lb', value: dollars(butterfat) },
  ];
}

function poundsHighlight(pool: Pool): Fact {
  return { label: 'Pounds of producer milk', value: figure(pool.producerMilk.pounds) };
}

function producerPriceTable({ rules, pool, prices }: SettledMonth): Table {
  const cites = rules.cites.pool;
  if (pool.ppd !== null) {
    return priceTable('Prices to producers', [
      priceRow('Producer price differential (PPD)', cites.reserve, pool.ppd, 'per cwt'),
      priceRow('Class III price', '§ 1000.50(h)', prices.class3, 'per cwt'),
      priceRow('Statistical uniform price, at 3.5% butterfat', cites.uniformPrice, pool.uniformPrice, 'per cwt'),
      ...componentPriceRows(rules, prices),
    ]);
  }
  const { skim, butterfat } = uniformPrices(pool);
  return priceTable('Prices to producers', [
    priceRow('Uniform price, at 3.5% butterfat', cites.uniformPrice, pool.uniformPrice, 'per cwt'),
    priceRow('Uniform skim milk price', cites.reserve, skim, 'per cwt'),
    priceRow('Uniform butterfat price', cites.uniformButterfat ?? cites.uniformPrice, butterfat, 'per lb'),
  ]);
}

function utilizationTable({ classes, producerMilk, producerCount }: Pool): Table {
  const cells = ({ pounds, skimLb, butterfatLb }: Pool['producerMilk']): Cell[] => [
    figure(pounds),
    perHundred(pounds, producerMilk.pounds, 2),
    figure(skimLb),
    figure(butterfatLb),
  ];
  return table({
    title: `Utilization of the milk of ${formatCount(producerCount, 'producer')}`,
    columns: [
      { title: 'Item', wide: true },
      ...['Pounds', 'Percent', 'Skim lb', 'Butterfat lb'].map((title) => ({ title, width: 16 })),
    ],
    rows: [
      ...CLASSES.map((use) => row(className(use), ...cells(classes[use]))),
      total('Total', ...cells(producerMilk)),
    ],
  });
}

function testTable({ rules, pool: { producerMilk: milk } }: SettledMonth): Table {
  const tests: [string, Exact][] = [['Butterfat', milk.butterfatLb]];
  if (rules.pricing === 'component') {
    tests.push(
      ['Protein', milk.proteinLb],
      ['Other solids', milk.otherSolidsLb],
      ['Nonfat solids', milk.nonfatSolidsLb],
    );
  }
  return table({
    title: 'Average tests',
    columns: [{ title: 'Item', wide: true }, ...tests.map(([name]) => ({ title: `${name} %`, width: 16 }))],
    rows: [row('Producer milk', ...tests.map(([, pounds]) => perHundred(pounds, milk.pounds, 2)))],
  });
}

function zoneTable({ zones, ppd }: Pool): Table {
  const producerPrices = ppd === null ? ['Uniform price'] : ['PPD', 'Statistical uniform price'];
  return table({
    title: 'Prices by zone, in dollars per hundredweight',
    columns: ['Class I differential', 'Location adjustment', 'Class I price', ...producerPrices].map((title) => ({
      title,
    })),
    rows: zones.map((zone) => {
      const prices = [zone.differential, zone.adjustment, zone.class1Price, zone.ppd, zone.uniformPrice];
      return row(...prices.filter((price) => price !== null).map(figure));
    }),
  });
}
