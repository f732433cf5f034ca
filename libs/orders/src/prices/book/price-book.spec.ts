import { published } from '../../../test/published';
import { SURVEYED_PRODUCTS, surveyAverage } from '../../survey';
import {
  dieselWeeksFor,
  NO_PRICE_RECORDS,
  PriceBook,
  priceDiscrepancies,
  PRODUCTS,
  shippedMonths,
  shippedSurvey,
  surveyWeeks,
} from '..';

const source = { submissionId: 1, file: 'prices.csv', row: 2 };
const survey = { butter: '2.0000', nonfatDryMilk: '1.0000', cheese: '1.8000', whey: '0.5000' };
const filed = (period, month, more = {}) => ({ period, month, ...survey, diesel: null, source, ...more });
const bookOf = (records) => new PriceBook({ ...NO_PRICE_RECORDS, ...records });

const weeklySales = published('weekly-sales').flatMap(({ reportWeek, weekEnding, ...cells }) =>
  SURVEYED_PRODUCTS.filter((product) => cells[product]).map((product) => {
    const [price, pounds] = cells[product].split('/');
    return { product, reportWeek, weekEnding, price, pounds };
  }),
);

describe('weekly reports', () => {
  it('give the averages of the 13 announcements that they cover, and of no other', () => {
    const covered = [];
    for (const period of ['monthly', 'two_week']) {
      for (const month of shippedMonths(period)) {
        const averages = PRODUCTS.map((product) => [product, surveyAverage(weeklySales, period, month, product).price]);
        if (averages.every(([, price]) => price === undefined)) continue;
        expect({ month, ...Object.fromEntries(averages) }).toEqual({ month, ...shippedSurvey(period, month) });
        covered.push(month);
      }
    }
    expect(covered).toHaveLength(13);
  });

  it('price a new month, and say what is lacking until then', () => {
    const weeks = surveyWeeks('two_week', '2027-01');
    const rows = Object.entries({
      butter: '2.0000',
      nonfat_dry_milk: '1.0000',
      block: '1.8000',
      whey: '0.5000',
    }).flatMap(([product, price]) =>
      weeks.map((weekEnding) => ({ product, reportWeek: weeks[1], weekEnding, price, pounds: '1000' })),
    );
    expect(bookOf({ weeklySales: rows }).advanced('2027-01').prices.baseClass1Skim).toBe('10.46');
    expect(() => bookOf({ weeklySales: rows.slice(1) }).advanced('2027-01')).toThrow(
      'lack the row for 2026-12-12 in the weekly report of butter for the week ending 2026-12-19',
    );
  });
});

describe('a price book', () => {
  it('refuses a month with no survey, saying what to import', () => {
    expect(() => new PriceBook().forMonth('2026-10')).toThrow(
      /no class prices for 2026-10.*DataMart 2991.*of 2026-11-04/,
    );
    expect(() => new PriceBook().forMonth('2012-04')).toThrow(/no advanced prices for 2012-04.*DataMart 2989/);
  });

  it('puts an equivalent price in place of the one product', () => {
    const book = bookOf({
      entered: [filed('monthly', '2026-10', { butter: null })],
      equivalents: [
        { period: 'monthly', month: '2026-10', product: 'butter', price: '1.2272', reason: 'No survey', source },
      ],
    });
    expect(book.forMonth('2026-10').butterfat).toBe('1.2110');
    expect(book.classPrices('2026-10').survey.map(({ origin }) => origin)).toEqual([
      'equivalent',
      'entered',
      'entered',
      'entered',
    ]);
  });

  it('flags an entry that departs from the shipped history', () => {
    const book = bookOf({
      entered: [filed('monthly', '2025-05', { ...shippedSurvey('monthly', '2025-05'), butter: '2.0000' })],
    });
    expect(book.forMonth('2025-05').butterfat).toBe('2.2143');
    expect(priceDiscrepancies(book, 'monthly', '2025-05')).toMatchObject([
      { code: 'survey-price-differs', row: 2, message: expect.stringContaining('but 2.3703 in the shipped history') },
    ]);
  });

  it('flags an announced price that the formula does not give, and keeps to the formula', () => {
    const book = bookOf({
      announcements: [filed('monthly', '2026-10', { announced: { butterfat: '2.1469', protein: '2.7334' } })],
    });
    expect(book.forMonth('2026-10').protein).toBe('2.7333');
    expect(priceDiscrepancies(book, 'monthly', '2026-10')).toMatchObject([
      { code: 'announcement-differs', message: expect.stringContaining('protein price as 2.7334') },
    ]);
  });

  it("takes USDA's shelf life adjustment only where it cannot work one out", () => {
    const announcements = ['2028-01', '2028-02'].map((month) =>
      filed('two_week', month, { announced: { eslAdjustment: '9.99' } }),
    );
    expect(bookOf({ announcements }).advanced('2028-01').prices.eslAdjustment).not.toBe('9.99');
    expect(bookOf({ announcements }).advanced('2028-02').prices.eslAdjustment).toBe('9.99');
  });

  it('needs all four weeks of diesel for a mileage rate', () => {
    const diesel = dieselWeeksFor('2027-01').map((week) => ({ week, lowerAtlantic: '3.100', gulfCoast: '2.900' }));
    expect(bookOf({ diesel }).mileageRate(6, '2027-01').rate).toBe('0.00762');
    expect(() => bookOf({ diesel: diesel.slice(1) }).mileageRate(6, '2027-01')).toThrow('2026-11-30, 2026-12-07');
  });
});
