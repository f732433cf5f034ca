import { dec, warning, type Exact, type Finding, type Month } from '@milkpool/figures';
import type { SurveyPeriod } from '../announcement-days';
import { class2Price } from '../class-prices';
import { PRODUCT_NAMES, PRODUCTS } from '../formulas';
import { ANNOUNCED_MILEAGE_ORDER } from '../mileage-rate';
import type { PriceBook } from './price-book';
import { filedFor, type AnnouncedPrice, type ImportedAnnouncement } from './price-records';
import { dieselQuotes, PRICE_ORIGINS, productQuotes, type PriceQuote } from './quotes';

const PRICE_NAMES: Record<AnnouncedPrice, string> = {
  butterfat: 'butterfat price',
  protein: 'protein price',
  otherSolids: 'other solids price',
  nonfatSolids: 'nonfat solids price',
  somaticCellRate: 'somatic cell adjustment rate',
  baseClass1: 'base Class I price',
  baseClass1Skim: 'base Class I skim milk price',
  eslAdjustment: 'extended shelf life adjustment',
  class2: 'Class II price',
  class2Skim: 'Class II skim milk price',
  class2Butterfat: 'Class II butterfat price',
  class2NonfatSolids: 'Class II nonfat solids price',
  class3: 'Class III price',
  class3Skim: 'Class III skim milk price',
  class4: 'Class IV price',
  class4Skim: 'Class IV skim milk price',
  mileageRate: 'mileage rate',
};

const ANNOUNCED_PRICES = Object.keys(PRICE_NAMES) as AnnouncedPrice[];

const PERIOD_NAMES: Record<SurveyPeriod, string> = { monthly: 'monthly', two_week: 'two-week' };

/** Where the sources of a period's prices disagree with each other, or USDA's announcement with our computation. */
export function priceDiscrepancies(book: PriceBook, period: SurveyPeriod, month: Month): Finding[] {
  const { records } = book;
  const findings = PRODUCTS.flatMap((product) =>
    disagreements(
      `${PERIOD_NAMES[period]} price of ${PRODUCT_NAMES[product].toLowerCase()} for ${month}`,
      productQuotes(records, period, month, product),
    ),
  );
  if (period === 'two_week') {
    findings.push(
      ...disagreements(`diesel average for ${month}`, dieselQuotes(records, ANNOUNCED_MILEAGE_ORDER, month)),
    );
  }
  if (!book.has(period, month)) return findings;
  return [...findings, ...filedFor(records.announcements, period, month).flatMap((each) => differences(book, each))];
}

function disagreements(subject: string, [used, ...others]: Iterable<PriceQuote>): Finding[] {
  if (!used) return [];
  return others
    .filter(({ price }) => !dec(price).eq(used.price))
    .map((other) =>
      warning(
        'survey-price-differs',
        `The ${subject} is ${used.price} in ${PRICE_ORIGINS[used.origin]} but ${other.price} in ` +
          `${PRICE_ORIGINS[other.origin]}. ${used.price} is used; check which is right.`,
        other.source ?? used.source,
      ),
    );
}

function differences(book: PriceBook, announcement: ImportedAnnouncement): Finding[] {
  const { month, period, announced, source } = announcement;
  const computed = computedPrices(book, announcement);
  return ANNOUNCED_PRICES.flatMap((price) => {
    const [theirs, ours] = [announced[price], computed[price]];
    if (!theirs || !ours || dec(theirs).eq(ours)) return [];
    const message =
      `USDA's ${period === 'monthly' ? 'class' : 'advanced'} price report for ${month} gives the ${PRICE_NAMES[price]} as ${theirs}, ` +
      `but its formula gives ${ours}, which is used. Check the file, and whether the formula has been amended.`;
    return [warning('announcement-differs', message, source)];
  });
}

function computedPrices(
  book: PriceBook,
  { period, month, announced }: ImportedAnnouncement,
): Partial<Record<AnnouncedPrice, Exact | null>> {
  if (period === 'two_week') {
    const hasRate = book.hasMileageRate(ANNOUNCED_MILEAGE_ORDER, month);
    const mileageRate = hasRate ? book.mileageRate(ANNOUNCED_MILEAGE_ORDER, month).rate : null;
    return { ...book.advanced(month).prices, mileageRate };
  }
  const { prices } = book.classPrices(month);
  const class2Skim = book.has('two_week', month) ? book.advanced(month).prices.class2Skim : announced.class2Skim;
  return { ...prices, class2Skim, class2: class2Skim && class2Price(class2Skim, prices.class2Butterfat).value };
}
