import type { Month } from '@milkpool/figures';
import { class1Use, type Class1Use } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { unrestricted, type Context } from '../core';
import { OrderSettings, type Period } from '../intake';
import { Revisions, type Revision } from '../revisions';

const MONTHS_AVERAGED = 3;

export interface MonthClass1Use extends Class1Use {
  month: Month;
}

export interface Class1Estimate extends Period {
  /** The settings in force, which step (9) of the allocation uses. */
  announced: Class1Use | null;
  /** Null while no earlier month is closed. */
  suggested: Class1Use | null;
  /** The months that the suggestion rests on, oldest first. */
  months: MonthClass1Use[];
}

export function announcedEstimate(settings: Record<string, string>): Class1Use | null {
  const { class1_estimate_skim_pct: skimPct, class1_estimate_butterfat_pct: butterfatPct } = settings;
  return skimPct === undefined || butterfatPct === undefined ? null : { skimPct, butterfatPct };
}

/** § 1000.45(a). All that it shows is public. */
@Injectable()
export class Class1Estimates {
  constructor(
    private readonly revisions: Revisions,
    private readonly settings: OrderSettings,
  ) {}

  async month(ctx: Context, { order, month }: Period): Promise<Class1Estimate> {
    const earlier = (await this.revisions.closedMonths(ctx, order)).filter((closed) => closed < month);
    const latest: Revision[] = [];
    for (const closed of earlier.slice(-MONTHS_AVERAGED)) latest.push(await this.revisions.get(ctx, order, closed));
    return {
      order,
      month,
      announced: announcedEstimate(await this.settings.inForce(unrestricted(ctx), order, month)),
      suggested: class1Use(
        latest.map(({ pool }) => pool),
        0,
      ),
      months: latest.flatMap((revision) => {
        const use = class1Use([revision.pool], 2);
        return use ? { month: revision.month, ...use } : [];
      }),
    };
  }
}
