import { Refusal, type Exact, type Finding, type IsoDate, type Month, type Step } from '@milkpool/figures';
import {
  ANNOUNCED_MILEAGE_ORDER,
  class1Prices,
  class2Price,
  countyName,
  NEW_COUNTY_TABLE_FROM,
  orderRules,
  ordersInForce,
  priceDiscrepancies,
  priceFormula,
  SURVEY_PERIODS,
  type AdvancedPrices,
  type Class1Prices,
  type ClassPrices,
  type OrderNumber,
  type PriceBook,
  type ProductQuote,
  type QuotedMileageRate,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import { Prices } from './prices';

export interface PriceWorkings {
  survey: ProductQuote[];
  weeks: IsoDate[];
  steps: Step[];
}

export interface Class1AtCounty extends Class1Prices {
  /** The order whose base county it is. */
  order: OrderNumber | null;
  countyFips: string;
  county: string;
  differential: Exact;
  steps: Step[];
}

/** All that is known of a month's prices. The advanced prices come some six weeks before the class prices. */
export interface PriceSheet {
  month: Month;
  /** The latest amendment in force. */
  formula: string;
  classPrices: (ClassPrices & PriceWorkings) | null;
  advanced: (AdvancedPrices & PriceWorkings) | null;
  class2: Exact | null;
  class1: Class1AtCounty[];
  mileage: QuotedMileageRate | null;
  /** For each half that is null, what to import. */
  missing: string[];
  findings: Finding[];
}

/** Dollars per hundredweight at 3.5% butterfat, and per pound of each component. */
export interface PriceHistoryRow {
  month: Month;
  baseClass1: Exact | null;
  class2: Exact | null;
  class3: Exact | null;
  class4: Exact | null;
  butterfat: Exact | null;
  protein: Exact | null;
  otherSolids: Exact | null;
  nonfatSolids: Exact | null;
}

/** Where to give the Class I price: one order's base county, a county, or by default every base county. */
export interface Whereabouts {
  order?: OrderNumber;
  county?: string;
}

type Place = Pick<Class1AtCounty, 'order' | 'countyFips'>;

/** Prices laid out for people. */
@Injectable()
export class PriceSheets {
  constructor(private readonly prices: Prices) {}

  async sheet(ctx: Context, month: Month, where: Whereabouts = {}): Promise<PriceSheet> {
    const formula = priceFormula(month).amendment;
    const places = placesOf(month, where);
    const book = await this.prices.priceBook(ctx);
    const { classPrices, advanced, class2 } = announcedFor(book, month);
    const mileageOrder = where.order ?? ANNOUNCED_MILEAGE_ORDER;
    return {
      month,
      formula,
      classPrices: classPrices && {
        ...classPrices,
        steps: class2 ? [...classPrices.steps, class2] : classPrices.steps,
      },
      advanced,
      class2: class2?.value ?? null,
      class1: advanced ? await this.class1At(ctx, month, advanced, places) : [],
      mileage: book.hasMileageRate(mileageOrder, month) ? book.mileageRate(mileageOrder, month) : null,
      missing: SURVEY_PERIODS.filter((period) => !book.has(period, month)).map((period) =>
        book.whyMissing(period, month),
      ),
      findings: SURVEY_PERIODS.flatMap((period) => priceDiscrepancies(book, period, month)),
    };
  }

  /** Every month that has either half of its prices, oldest first. */
  async history(ctx: Context): Promise<PriceHistoryRow[]> {
    const book = await this.prices.priceBook(ctx);
    return book.months().flatMap((month) => {
      const { classPrices, advanced, class2 } = announcedFor(book, month);
      if (!classPrices && !advanced) return [];
      const {
        class3 = null,
        class4 = null,
        butterfat = null,
        protein = null,
        otherSolids = null,
        nonfatSolids = null,
      } = classPrices ?? {};
      const baseClass1 = advanced?.baseClass1 ?? null;
      return [
        {
          month,
          baseClass1,
          class2: class2?.value ?? null,
          class3,
          class4,
          butterfat,
          protein,
          otherSolids,
          nonfatSolids,
        },
      ];
    });
  }

  private async class1At(
    ctx: Context,
    month: Month,
    advanced: AdvancedPrices,
    places: Place[],
  ): Promise<Class1AtCounty[]> {
    const differentials = await this.prices.differentials(
      ctx,
      month,
      places.map(({ countyFips }) => countyFips),
    );
    return places.map(({ order, countyFips }) => {
      const differential = differentials[countyFips];
      if (differential === undefined) {
        throw new Refusal(
          `No Class I differential is in force for ${countyName(countyFips)} in ${month}. Check the code, or import the county ` +
            `table of § 1000.52: from ${NEW_COUNTY_TABLE_FROM} only the orders' base counties are shipped.`,
        );
      }
      const { prices, steps } = class1Prices(advanced, differential);
      return { order, countyFips, county: countyName(countyFips), differential, ...prices, steps };
    });
  }
}

function placesOf(month: Month, { order, county }: Whereabouts): Place[] {
  const everyOrder = county === undefined ? ordersInForce(month) : [];
  const bases = (order === undefined ? everyOrder : [order]).map((each) => ({
    order: each,
    countyFips: orderRules(each, month).baseCountyFips,
  }));
  return county === undefined ? bases : [...bases, { order: null, countyFips: county }];
}

function announcedFor(
  book: PriceBook,
  month: Month,
): Pick<PriceSheet, 'classPrices' | 'advanced'> & { class2: Step | null } {
  const flat = <Figures>({ prices, ...workings }: PriceWorkings & { prices: Figures }): Figures & PriceWorkings => ({
    ...prices,
    ...workings,
  });
  const classPrices = book.has('monthly', month) ? flat(book.classPrices(month)) : null;
  const advanced = book.has('two_week', month) ? flat(book.advanced(month)) : null;
  return {
    classPrices,
    advanced,
    class2: classPrices && advanced && class2Price(advanced.class2Skim, classPrices.class2Butterfat),
  };
}
