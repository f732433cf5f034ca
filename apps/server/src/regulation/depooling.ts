import { compareText, exact, formatFigure, Refusal, sortedGroups, sumBy, ZERO } from '@milkpool/figures';
import type { Exact, IsoDate } from '@milkpool/figures';
import { depooledMilk, Directory, isProducerMilk, linesAfterDepooling, orderRules, reportIdOf } from '@milkpool/orders';
import type { Delivery } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOffice, type Context } from '../core';
import { Book, Deliveries, Imports, reportsTable } from '../intake';
import type { FormRow, Period, Pickup } from '../intake';
import { Registry } from '../registry';

/** Which of a handler's pooled pickups are meant. */
export interface MilkChoice extends Period {
  handlerId: string;
  reportId?: string;
  producerIds?: string[];
  /** Where it arrived. By default, any nonpool plant. */
  plantId?: string;
  from?: IsoDate;
  through?: IsoDate;
  /** Only the latest of them, as many as come to at least this. */
  pounds?: Exact;
}

export interface ChosenMilk {
  pickups: number;
  pounds: Exact;
  producers: { producerId: string; pickups: number; pounds: Exact }[];
}

export interface Depooled extends ChosenMilk {
  submissionIds: number[];
}

type Route = Pick<Delivery, 'handlerId' | 'plantId' | 'divertedFrom' | 'pooled'>;

function isOnRoute(milk: Route, { plantId, reportId }: MilkChoice, directory: Directory): boolean {
  if (!isProducerMilk(milk, directory)) return false;
  if (reportId !== undefined && reportIdOf(milk, directory) !== reportId) return false;
  return plantId === undefined ? !directory.isPoolPlant(milk.plantId) : milk.plantId === plantId;
}

function latestFor(pounds: Exact, pickups: Pickup[]): Pickup[] {
  const taken: Pickup[] = [];
  let takenLb = ZERO;
  for (const pickup of pickups.toSorted((a, b) => compareText(b.date, a.date))) {
    if (takenLb.gte(pounds)) break;
    taken.push(pickup);
    takenLb = takenLb.plus(pickup.pounds);
  }
  if (takenLb.gte(pounds)) return taken;
  throw new Refusal(`Those pickups come to only ${formatFigure(takenLb)} lb. Ask for less, or widen the choice.`);
}

function totalsOf(pickups: Pickup[]): ChosenMilk {
  const total = (some: Pickup[]): Omit<ChosenMilk, 'producers'> => ({
    pickups: some.length,
    pounds: exact(sumBy(some, ({ pounds }) => pounds)),
  });
  const byProducer = sortedGroups(pickups, ({ producerId }) => producerId);
  return { ...total(pickups), producers: byProducer.map(([producerId, own]) => ({ producerId, ...total(own) })) };
}

/** The row as it was filed: component pounds that were worked out from a test are left to be worked out again. */
function notPooled({ source, ...pickup }: Pickup): FormRow {
  return {
    ...pickup,
    butterfatLb: pickup.butterfatPct === null ? pickup.butterfatLb : null,
    proteinLb: pickup.proteinPct === null ? pickup.proteinLb : null,
    otherSolidsLb: pickup.otherSolidsPct === null ? pickup.otherSolidsLb : null,
    pooled: false,
  };
}

/** Marks milk as not pooled, § .13, by filing the corrections that its handler would have to. */
@Injectable()
export class Depooling {
  constructor(
    private readonly book: Book,
    private readonly deliveries: Deliveries,
    private readonly registry: Registry,
    private readonly imports: Imports,
  ) {}

  async preview(ctx: Context, choice: MilkChoice): Promise<ChosenMilk> {
    return totalsOf((await this.find(ctx, choice)).pickups);
  }

  /** Belongs in `Database.write`. A closed month changes only when it is revised. */
  async depool(ctx: Context, choice: MilkChoice, reason: string): Promise<Depooled> {
    const { order, month } = choice;
    const { pickups, directory } = await this.find(ctx, choice);
    const before = await this.deliveries.totals(ctx, order, month);
    const corrections = pickups.map((pickup) => ({ target: pickup.source, row: notPooled(pickup) }));
    const filed = [await this.imports.correctPickups(ctx, corrections, reason)];

    const after = await this.deliveries.totals(ctx, order, month);
    const depooled = depooledMilk(before, after, orderRules(order, month), directory);
    for (const [reportId, milk] of sortedGroups(depooled, (each) => each.reportId)) {
      const lines = await this.book.rows(ctx, reportsTable, { order, month, where: { reportId } });
      // A report that is yet to come must not seem to have been filed.
      if (lines.length === 0) continue;
      const rows = linesAfterDepooling(lines, milk).map((line) => ({ ...line, source: undefined, order, month }));
      filed.push(await this.imports.submitRows(ctx, reportsTable, rows, { reason }));
    }
    const submissionIds = filed.flatMap(({ files }) => files.flatMap(({ submissionId }) => submissionId ?? []));
    return { ...totalsOf(pickups), submissionIds };
  }

  private async find(ctx: Context, choice: MilkChoice): Promise<{ pickups: Pickup[]; directory: Directory }> {
    const { order, month, handlerId, from, through, pounds } = choice;
    assertOffice(ctx, order);
    const directory = new Directory(await this.registry.inForce(ctx, month, { producerIds: [] }), order);
    const totals = await this.deliveries.totals(ctx, order, month, { handlerId, producerIds: choice.producerIds });
    const onRoute = totals.filter((each) => isOnRoute(each, choice, directory));
    const producerIds = [...new Set(onRoute.map(({ producerId }) => producerId))];
    const matching = (await this.deliveries.pickups(ctx, { order, month, handlerId, producerIds })).filter(
      (pickup) =>
        isOnRoute(pickup, choice, directory) &&
        pickup.date >= (from ?? pickup.date) &&
        pickup.date <= (through ?? pickup.date),
    );

    const absent = choice.producerIds?.find((id) => !matching.some(({ producerId }) => producerId === id));
    if (absent !== undefined || matching.length === 0) {
      const whose = absent === undefined ? '' : ` from producer ${absent}`;
      throw new Refusal(
        `Handler ${handlerId} has no pooled milk${whose} at ${choice.plantId ?? 'a nonpool plant'} that fits this choice ` +
          `in order ${order}, ${month}. Check the identifiers and dates.`,
      );
    }
    const pickups = pounds === undefined ? matching : latestFor(pounds, matching);
    if (pickups.length === 0) throw new Refusal('No pickup is needed for 0 lb. Ask for more.');
    const between = pickups.find(
      (each) => directory.isPoolPlant(each.plantId) && reportIdOf(each, directory) !== each.plantId,
    );
    if (between) {
      throw new Refusal(
        `Milk of producer ${between.producerId} was diverted from ${between.divertedFrom} to pool plant ${between.plantId}, ` +
          `so both plants must correct their reports. To leave it out of this choice, name ${between.plantId} as the report.`,
      );
    }
    return { pickups, directory };
  }
}
