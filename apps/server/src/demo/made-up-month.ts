import { dayOf, daysIn, type Month } from '@milkpool/figures';
import type { MadeUpFarm, MadeUpHandler, MadeUpMarket, PoolPlant } from './made-up-market';

export type Cell = string | number | undefined;

/** Whole pounds of product, and of the butterfat in it. */
interface Lb {
  pounds: number;
  butterfat: number;
}

export interface MonthPlan {
  month: Month;
  /** Pickups per farm, spread over the month. */
  pickups: number;
  claimsCredits: boolean;
}

export const DELIVERY_HEADER =
  'date,order,producer_id,handler_id,plant_id,diverted_from,pounds,butterfat_pct,protein_pct,other_solids_pct,scc,credit';
export const REPORT_HEADER = 'month,order,report_id,item,form,other_plant_id,class,pounds,butterfat_lb,date,in_area_lb';

const NONE: Lb = { pounds: 0, butterfat: 0 };
const plus = (a: Lb, b: Lb): Lb => ({ pounds: a.pounds + b.pounds, butterfat: a.butterfat + b.butterfat });
const less = (a: Lb, b: Lb): Lb => ({ pounds: a.pounds - b.pounds, butterfat: a.butterfat - b.butterfat });
const divide = (amount: number, by: number): number => Math.trunc((2 * amount + by) / (2 * by));
const hundredths = (figure: number): string => `${Math.trunc(figure / 100)}.${String(figure % 100).padStart(2, '0')}`;

/** So many thousandths of the pounds, and of the butterfat. */
function part(lb: Lb, ofPounds: number, ofButterfat = ofPounds): Lb {
  return { pounds: divide(lb.pounds * ofPounds, 1000), butterfat: divide(lb.butterfat * ofButterfat, 1000) };
}

/** One made-up month. Ask for every handler's pickups first: the reports account for them. */
export class MadeUpMonth {
  /** By report, with butterfat in hundredths of a pound. */
  private readonly arrived = new Map<string, Lb>();
  private readonly diverted = new Map<string, Lb>();

  /** `inventories` holds each plant's closing inventories by form, and is handed from month to month. */
  constructor(
    private readonly market: MadeUpMarket,
    private readonly plan: MonthPlan,
    private readonly inventories: Map<string, Lb>,
  ) {}

  *pickupsOf(handler: MadeUpHandler): Generator<Cell[]> {
    for (const farm of this.market.farms) {
      if ((farm.cooperative ?? farm.plant.handler) === handler) yield* this.pickupsAt(farm, handler);
    }
  }

  private *pickupsAt(farm: MadeUpFarm, handler: MadeUpHandler): Generator<Cell[]> {
    const { dice, rules, manufacturer } = this.market;
    const { month, pickups, claimsCredits } = this.plan;
    const days = daysIn(month);
    const mayDivert = rules.pricing === 'component' ? 36 : 6;
    for (let pickup = 0; pickup < pickups; pickup++) {
      const pounds = divide(farm.poundsPerDay * days * dice.between(94, 106), pickups * 100);
      const butterfat = farm.butterfat + dice.between(-12, 12);
      const isDiverted = pickup > 0 && dice.chance(farm.cooperative ? mayDivert : mayDivert / 3);
      const [totals, reportId] = isDiverted
        ? [this.diverted, farm.cooperative?.id ?? farm.plant.id]
        : [this.arrived, farm.plant.id];
      totals.set(reportId, plus(totals.get(reportId) ?? NONE, { pounds, butterfat: divide(pounds * butterfat, 100) }));

      const route = isDiverted ? [manufacturer.id, farm.cooperative ? '' : farm.plant.id] : [farm.plant.id, ''];
      const tests = [butterfat, dice.between(305, 345), dice.between(568, 584)].map(hundredths);
      const claimed =
        claimsCredits && !isDiverted && farm.plant.kind === 'distributing' && farm.county !== farm.plant.county;
      const date = dayOf(month, 1 + Math.trunc((pickup * days) / pickups));
      yield [
        date,
        rules.order,
        farm.id,
        handler.id,
        ...route,
        pounds,
        ...tests,
        dice.between(120, 330),
        claimed ? 'delivery' : '',
      ];
    }
  }

  *reportLines(): Generator<Cell[]> {
    const { poolPlants, manufacturer } = this.market;
    for (const [reportId, lb] of this.diverted)
      yield this.line(reportId, 'diversion', 'bulk', whole(lb), 3, manufacturer.id);
    const shipped = new Map(
      poolPlants.filter(({ buyer }) => buyer).map((plant) => [plant, part(this.farmMilk(plant), 700)]),
    );
    for (const plant of poolPlants) yield* this.reportOf(plant, shipped);
  }

  private *reportOf(plant: PoolPlant, shipped: ReadonlyMap<PoolPlant, Lb>): Generator<Cell[]> {
    const { dice, otherOrderPlant } = this.market;
    const { id, buyer } = plant;
    let onHand = this.farmMilk(plant);
    for (const form of ['bulk', 'packaged']) {
      const opening = this.inventories.get(`${id} ${form}`);
      if (opening) yield this.line(id, 'opening_inventory', form, opening);
      onHand = plus(onHand, opening ?? NONE);
    }
    for (const [shipper, lb] of shipped) {
      if (shipper.buyer === plant) yield this.line(id, 'receipt', 'bulk', lb, undefined, shipper.id);
      if (shipper === plant) yield this.line(id, 'transfer', 'bulk', lb, undefined, buyer?.id);
      if (shipper.buyer === plant || shipper === plant)
        onHand = shipper === plant ? less(onHand, lb) : plus(onHand, lb);
    }
    if (!buyer && dice.chance(50)) {
      const bought = part(onHand, dice.between(20, 50));
      yield this.line(id, 'receipt', 'bulk', bought, undefined, otherOrderPlant.id);
      onHand = plus(onHand, bought);
    }

    // Bottlers skim cream for Class II. What these leave is shrinkage, within the allowance.
    const bottled = dice.between(760, 820);
    const uses: [item: string, form: string, lb: Lb, use?: number][] = buyer
      ? [
          ['used', '', part(onHand, bottled - 200), 3],
          ['used', '', part(onHand, 1162 - bottled), 4],
        ]
      : [
          ['route', 'packaged', part(onHand, bottled, bottled - 300)],
          ['used', '', part(onHand, 937 - bottled, 1247 - bottled), 2],
          ['closing_inventory', 'packaged', part(onHand, 25, 15)],
        ];
    for (const [item, form, lb, use] of [...uses, ['closing_inventory', 'bulk', part(onHand, 30)] as const]) {
      if (item === 'closing_inventory') this.inventories.set(`${id} ${form}`, lb);
      yield this.line(id, item, form, lb, use);
    }
  }

  private farmMilk(plant: PoolPlant): Lb {
    return whole(this.arrived.get(plant.id) ?? NONE);
  }

  private line(reportId: string, item: string, form: string, lb: Lb, use?: number, otherPlantId?: string): Cell[] {
    const { month } = this.plan;
    const date = item === 'transfer' || item === 'receipt' ? dayOf(month, 20) : '';
    const inArea = item === 'route' ? part(lb, 900).pounds : '';
    const what = [item, form, otherPlantId, use];
    return [month, this.market.rules.order, reportId, ...what, lb.pounds, lb.butterfat, date, inArea];
  }
}

function whole({ pounds, butterfat }: Lb): Lb {
  return { pounds, butterfat: divide(butterfat, 100) };
}

export type Inventories = Map<string, Lb>;
