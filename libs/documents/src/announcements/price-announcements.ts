import { addMonths, dayOf, type Exact, type Month } from '@milkpool/figures';
import { class1Prices, type AdvancedPrices, type MonthPrices, type OrderRules } from '@milkpool/orders';
import { letterhead } from '../issue';
import { dollars, figure, note, row, table, type Document, type Row, type Table } from '../model';

const CWT = 'per cwt';
const LB = 'per lb';

export function priceRow(label: string, cite: string, price: Exact, unit: string): Row {
  return row(label, cite, figure(price), unit);
}

export function priceTable(title: string, rows: Row[]): Table {
  const columns = [
    { title: 'Item', wide: true },
    { title: 'Paragraph', quiet: true, width: 20 },
    { title: 'Dollars', width: 12 },
    { title: 'Unit', quiet: true, width: 16 },
  ];
  return table({ title, columns, rows });
}

/** § 1000.53(b), due by the 23rd of the month before. */
export function advancedPriceAnnouncement(
  rules: OrderRules,
  month: Month,
  prices: AdvancedPrices,
  baseDifferential: Exact,
): Document {
  const class1 = class1Prices(prices, baseDifferential).prices;
  const esl = prices.eslAdjustment;
  return {
    ...letterhead({ rules, month, date: dayOf(addMonths(month, -1), 23) }, 'Advanced prices and pricing factors'),
    facts: [],
    highlights: [
      { label: 'Class I price, base zone, per cwt', value: dollars(class1.milk) },
      { label: 'Class I skim milk, per cwt', value: dollars(class1.skim) },
      { label: 'Class I butterfat, per lb', value: dollars(class1.butterfat) },
      { label: 'Class II skim milk, per cwt', value: dollars(prices.class2Skim) },
    ],
    blocks: [
      priceTable('Prices', [
        priceRow('Class I price, at 3.5% butterfat', '§ 1000.50(a)', class1.milk, CWT),
        priceRow('Class I skim milk price', '§ 1000.50(b)', class1.skim, CWT),
        priceRow('Class I butterfat price', '§ 1000.50(c)', class1.butterfat, LB),
        priceRow('Class II skim milk price', '§ 1000.50(e)', prices.class2Skim, CWT),
        priceRow('Class II nonfat solids price', '§ 1000.50(f)', prices.class2NonfatSolids, LB),
        ...(esl === null ? [] : [priceRow('Class I extended shelf life adjustment', '§ 1000.50', esl, CWT)]),
      ]),
      note(
        'Class I prices are those of the base zone. Elsewhere they differ by the Class I differential of the county.',
      ),
      priceTable('Pricing factors', [
        priceRow('Advanced Class III skim milk price', '§ 1000.50(q)(1)', prices.class3Skim, CWT),
        priceRow('Advanced Class IV skim milk price', '§ 1000.50(q)(2)', prices.class4Skim, CWT),
        priceRow('Advanced butterfat price', '§ 1000.50(q)(3)', prices.butterfat, LB),
        priceRow('Base Class I skim milk price', '§ 1000.50(b)', prices.baseClass1Skim, CWT),
        priceRow('Base Class I price, at 3.5% butterfat', '§ 1000.50(a)', prices.baseClass1, CWT),
        priceRow('Class I differential of the base zone', '§ 1000.52', baseDifferential, CWT),
      ]),
      note('Announced under § 1000.53(b). A hundredweight (cwt) is 100 pounds.'),
    ],
  };
}

/** The somatic cell rate is announced only where the order has the adjustment. */
export function componentPriceRows(rules: OrderRules, prices: MonthPrices): Row[] {
  const cellRate = priceRow('Somatic cell adjustment rate', '§ 1000.50(p)', prices.somaticCellRate, `${CWT} per 1,000`);
  return [
    priceRow('Butterfat price', '§ 1000.50(l)', prices.butterfat, LB),
    priceRow('Nonfat solids price', '§ 1000.50(m)', prices.nonfatSolids, LB),
    priceRow('Protein price', '§ 1000.50(n)', prices.protein, LB),
    priceRow('Other solids price', '§ 1000.50(o)', prices.otherSolids, LB),
    ...(rules.cites.somaticCells ? [cellRate] : []),
  ];
}

/** § 1000.53(a), due by the 5th of the month after. */
export function classPriceAnnouncement(rules: OrderRules, prices: MonthPrices): Document {
  const { month } = prices;
  return {
    ...letterhead({ rules, month, date: dayOf(addMonths(month, 1), 5) }, 'Class and component prices'),
    facts: [],
    highlights: [
      { label: 'Class II price, per cwt', value: dollars(prices.class2) },
      { label: 'Class III price, per cwt', value: dollars(prices.class3) },
      { label: 'Class IV price, per cwt', value: dollars(prices.class4) },
      { label: 'Butterfat price, per lb', value: dollars(prices.butterfat) },
    ],
    blocks: [
      priceTable('Class prices', [
        priceRow('Class II price, at 3.5% butterfat', '§ 1000.50(d)', prices.class2, CWT),
        priceRow('Class II butterfat price', '§ 1000.50(g)', prices.class2Butterfat, LB),
        priceRow('Class III price, at 3.5% butterfat', '§ 1000.50(h)', prices.class3, CWT),
        priceRow('Class III skim milk price', '§ 1000.50(i)', prices.class3Skim, CWT),
        priceRow('Class IV price, at 3.5% butterfat', '§ 1000.50(j)', prices.class4, CWT),
        priceRow('Class IV skim milk price', '§ 1000.50(k)', prices.class4Skim, CWT),
      ]),
      priceTable('Component prices', componentPriceRows(rules, prices)),
      note('Announced under § 1000.53(a). A hundredweight (cwt) is 100 pounds.'),
    ],
  };
}
