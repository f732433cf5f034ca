import { blocking, dec, type Decimal, type Exact, type Finding, type Month } from '@milkpool/figures';
import { CLASSES, type ByClass, type MilkClass } from '../classes';
import type { Directory } from '../month/directory';
import type { MonthInput } from '../month/month-input';
import { refuse } from '../month/refuse';
import { class1Prices, countyName, type Class1Prices, type MonthPrices } from '../prices';

export function missingDifferential(fips: string, month: Month, need: string): Finding {
  return blocking(
    'missing-differential',
    `No Class I differential is in force in ${month} for county ${fips} (${countyName(fips)}), ${need}. ` +
      'Import the § 1000.52 county table, or add the county to the differentials table.',
  );
}

/** The four class prices at 3.5% butterfat, with Class I at the given differential. */
export function milkPrices(prices: MonthPrices, differential: Exact): ByClass<Exact> {
  const class1 = class1Prices(prices.advanced, differential).prices.milk;
  return { 1: class1, 2: prices.class2, 3: prices.class3, 4: prices.class4 };
}

/** A tie goes to the higher-numbered class. */
export function lowestPricedClass(prices: ByClass<Exact>): MilkClass {
  return CLASSES.reduce((lowest, use) => (dec(prices[use]).lte(prices[lowest]) ? use : lowest));
}

/** The month's prices by place. A null plant is the order's base zone. */
export class PriceMap {
  private readonly class1ByDifferential = new Map<Exact, Class1Prices>();
  private readonly adjustments = new Map<string | null, Decimal>();

  constructor(
    private readonly input: MonthInput,
    private readonly directory: Directory,
  ) {}

  differentialAt(plantId: string | null): Exact {
    const { rules, month, differentials } = this.input;
    const fips = plantId === null ? rules.baseCountyFips : this.directory.plant(plantId).countyFips;
    if (fips === null) {
      refuse(blocking('missing-county', `Plant ${plantId} has no county to price its milk at. Give it a county_fips.`));
    }
    const need = plantId === null ? `the base zone of order ${rules.order}` : `where plant ${plantId} is`;
    return differentials[fips] ?? refuse(missingDifferential(fips, month, need));
  }

  class1At(plantId: string | null): Class1Prices {
    const differential = this.differentialAt(plantId);
    const prices =
      this.class1ByDifferential.get(differential) ?? class1Prices(this.input.prices.advanced, differential).prices;
    this.class1ByDifferential.set(differential, prices);
    return prices;
  }

  /** § .75: the Class I price at the plant less that at the base zone. */
  adjustmentAt(plantId: string | null): Decimal {
    const adjustment =
      this.adjustments.get(plantId) ?? dec(this.class1At(plantId).milk).minus(this.class1At(null).milk);
    this.adjustments.set(plantId, adjustment);
    return adjustment;
  }

  milkAt(plantId: string | null): ByClass<Exact> {
    return milkPrices(this.input.prices, this.differentialAt(plantId));
  }

  /** Per hundredweight. */
  skimAt(plantId: string | null): ByClass<Exact> {
    const { advanced, class3Skim, class4Skim } = this.input.prices;
    return { 1: this.class1At(plantId).skim, 2: advanced.class2Skim, 3: class3Skim, 4: class4Skim };
  }

  /** Per pound. */
  butterfatAt(plantId: string | null): ByClass<Exact> {
    const { class2Butterfat, butterfat } = this.input.prices;
    return { 1: this.class1At(plantId).butterfat, 2: class2Butterfat, 3: butterfat, 4: butterfat };
  }
}
