import { addMonths, compareText, dec, monthOf, Refusal, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import { orderRules, type OrderNumber } from '../../rules';
import { surveyAverage } from '../../survey/weekly-averages';
import { advancedPrices } from '../advanced-prices';
import { announcementDay, dieselWeeksFor, surveyWeeks, type SurveyPeriod } from '../announcement-days';
import { classPrices, monthPrices } from '../class-prices';
import type { Explained } from '../components';
import { priceFormula, PRODUCT_NAMES, PRODUCTS, type Product, type ProductPrices } from '../formulas';
import { mileageRate, mileageRule, type MileageRate } from '../mileage-rate';
import type { AdvancedPrices, ClassPrices, MonthPrices } from '../month-prices';
import { shippedMonths } from '../shipped-prices';
import { filedFor, NO_PRICE_RECORDS, type PriceRecords } from './price-records';
import { dieselQuotes, productQuotes, type PriceOrigin, type PriceQuote } from './quotes';

export interface ProductQuote extends PriceQuote {
  product: Product;
  name: string;
  /** The other sources that give the same price. */
  confirmedBy: PriceOrigin[];
}

/** Prices, and the survey that they were worked from. */
export interface Surveyed<Prices> extends Explained<Prices> {
  survey: ProductQuote[];
  /** The Saturdays that end the survey's weeks. */
  weeks: IsoDate[];
}

export interface QuotedMileageRate extends MileageRate {
  diesel: PriceQuote;
}

const WORDING = {
  monthly: { prices: 'class prices', survey: 'monthly', report: 'class price report (DataMart 2991)' },
  two_week: { prices: 'advanced prices', survey: 'two-week', report: 'advanced price report (DataMart 2989)' },
};

/** The shipped history together with what a book has added to it. */
export class PriceBook {
  constructor(readonly records: PriceRecords = NO_PRICE_RECORDS) {}

  /** Every month that something is known of, oldest first. Some may lack part of what their prices need. */
  months(): Month[] {
    const { equivalents, entered, announcements, weeklySales } = this.records;
    const reportMonths = new Set(weeklySales.map(({ reportWeek }) => monthOf(reportWeek)));
    const months = new Set([
      ...shippedMonths('monthly'),
      ...shippedMonths('two_week'),
      ...[...equivalents, ...entered, ...announcements].map(({ month }) => month),
      ...[...reportMonths].flatMap((month) => [-1, 0, 1].map((away) => addMonths(month, away))),
    ]);
    return [...months].sort(compareText);
  }

  has(period: SurveyPeriod, month: Month): boolean {
    return this.productPrices(period, month) !== undefined;
  }

  forMonth(month: Month): MonthPrices {
    return monthPrices(month, this.classPrices(month).prices, this.advanced(month).prices);
  }

  classPrices(month: Month): Surveyed<ClassPrices> {
    return this.surveyed('monthly', month, (products) => classPrices(month, products));
  }

  advanced(month: Month): Surveyed<AdvancedPrices> {
    return this.surveyed('two_week', month, (products) =>
      this.orAnnouncedEsl(
        month,
        advancedPrices(month, products, (earlier) => this.productPrices('two_week', earlier)),
      ),
    );
  }

  hasMileageRate(order: OrderNumber, month: Month): boolean {
    return orderRules(order, month).mileage !== null && !dieselQuotes(this.records, order, month).next().done;
  }

  mileageRate(order: OrderNumber, month: Month): QuotedMileageRate {
    mileageRule(order, month);
    const [diesel] = dieselQuotes(this.records, order, month);
    if (!diesel) {
      throw new Refusal(
        `The mileage rate for ${month} needs a diesel price. Import the weekly diesel prices of ` +
          `${dieselWeeksFor(month).join(', ')} or USDA's ${WORDING.two_week.report}, or enter the average with the two-week survey prices.`,
      );
    }
    const { rate, steps } = mileageRate(order, month, diesel.price);
    return { rate, diesel, steps: [...(diesel.steps ?? []), ...steps] };
  }

  /** What a period's prices lack and how to supply it. */
  whyMissing(period: SurveyPeriod, month: Month): string {
    const wording = WORDING[period];
    const lacking = PRODUCTS.filter((product) => this.priceOf(period, month, product) === undefined);
    const gaps = lacking.map((product) => surveyAverage(this.records.weeklySales, period, month, product));
    const [gap] = gaps.flatMap((average) => ('missing' in average ? [average.missing] : []));
    const products = lacking.map((product) => PRODUCT_NAMES[product].toLowerCase()).join(', ');
    return (
      `There are no ${wording.prices} for ${month}: the ${wording.survey} survey has no price of ${products}. ` +
      `Import USDA's ${wording.report} or its weekly sales reports (DataMart 2993) of ${announcementDay(period, month)}, ` +
      `or enter the ${wording.survey} survey prices.` +
      (lacking.length < PRODUCTS.length ? ` The weekly reports lack ${gap}.` : '')
    );
  }

  private priceOf(period: SurveyPeriod, month: Month, product: Product): Exact | undefined {
    const [quote] = productQuotes(this.records, period, month, product);
    return quote?.price;
  }

  private productPrices(period: SurveyPeriod, month: Month): ProductPrices | undefined {
    const [butter, nonfatDryMilk, cheese, whey] = PRODUCTS.map((product) => this.priceOf(period, month, product));
    return butter && nonfatDryMilk && cheese && whey ? { butter, nonfatDryMilk, cheese, whey } : undefined;
  }

  private quotes(period: SurveyPeriod, month: Month): ProductQuote[] {
    return PRODUCTS.flatMap((product) => {
      const [quote, ...others] = productQuotes(this.records, period, month, product);
      if (!quote) return [];
      const agreeing = others.filter(({ price }) => dec(price).eq(quote.price));
      const steps = [quote, ...agreeing].flatMap((each) => each.steps ?? []);
      return [
        { product, name: PRODUCT_NAMES[product], ...quote, steps, confirmedBy: agreeing.map(({ origin }) => origin) },
      ];
    });
  }

  private surveyed<Prices>(
    period: SurveyPeriod,
    month: Month,
    price: (products: ProductPrices) => Explained<Prices>,
  ): Surveyed<Prices> {
    priceFormula(month);
    const products = this.productPrices(period, month);
    if (!products) throw new Refusal(this.whyMissing(period, month));
    const survey = this.quotes(period, month);
    const { prices, steps } = price(products);
    return {
      prices,
      survey,
      weeks: surveyWeeks(period, month),
      steps: [...survey.flatMap((quote) => quote.steps ?? []), ...steps],
    };
  }

  /** Where the months that the adjustment looks back to are not all held, USDA's own figure serves. */
  private orAnnouncedEsl(month: Month, computed: Explained<AdvancedPrices>): Explained<AdvancedPrices> {
    const [announcement] = filedFor(this.records.announcements, 'two_week', month);
    const announced = announcement?.announced.eslAdjustment;
    if (computed.prices.eslAdjustment !== null || !announced || !priceFormula(month).extendedShelfLife) return computed;
    return {
      prices: { ...computed.prices, eslAdjustment: announced },
      steps: [
        ...computed.steps,
        { label: 'Extended shelf life adjustment, as USDA announced it', cite: '§ 1000.53(b)', value: announced },
      ],
    };
  }
}
