import { inForce, monthNumber, sortBy, type Exact, type Month } from '@milkpool/figures';
import type { OrderNumber } from '../../rules/order-rules';
import { STANDARD_NAMES, type StandardName, type StandardOverride } from '../regulation-types';
import type { PoolingRecord } from './pooling-record';
import { POOLING_RECORDS } from './records';

const STANDARD_TITLES: Record<StandardName, string> = {
  route_pct: 'Route percentage',
  in_area_pct: 'In-area percentage',
  shipping_pct: 'Shipping percentage',
  cooperative_plant_pct: "Cooperative's delivery percentage, for its plant",
  touch_base_days: 'Touch-base days',
  first_delivery_days: "New producer's touch-base days",
  diversion_pct: 'Diversion limit',
  diversion_area: 'Diversion area',
  delivery_pct: "Diverting handler's delivery percentage",
  repooling_pct: 'Repooling cap',
};

export interface StandardInForce {
  standard: StandardName;
  title: string;
  cite: string;
  /** As the order has it for the month. */
  ordered: Exact;
  /** As staff have left it; null where they waived it. */
  value: Exact | null;
  /** Why they changed it. */
  reason: string | null;
}

/** One order's standards in one month, with the changes that staff have made to them. */
export class Standards {
  readonly record: PoolingRecord;

  constructor(
    private readonly order: OrderNumber,
    private readonly month: Month,
    private readonly overrides: readonly StandardOverride[],
  ) {
    this.record = inForce(POOLING_RECORDS[order], month, `pooling standard of order ${order}`);
  }

  cite(paragraph: string): string {
    return `§ ${1000 + this.order}${paragraph}`;
  }

  /** Undefined where the order has no such standard. A handler's own change comes first, and then the latest. */
  find(standard: StandardName, handlerId: string | null = null): StandardInForce | undefined {
    const rule = this.record[standard];
    if (!rule) return undefined;
    const ordered = rule.seasons?.find(({ months }) => months.includes(monthNumber(this.month)))?.value ?? rule.value;
    const applying = this.overrides.filter(
      (each) => each.standard === standard && (each.handlerId === null || each.handlerId === handlerId),
    );
    const override = sortBy(applying, (each) => `${each.handlerId !== null} ${each.fromMonth}`).at(-1);
    const { value, reason } = override ?? { value: ordered, reason: null };
    return { standard, title: STANDARD_TITLES[standard], cite: this.cite(rule.cite), ordered, value, reason };
  }

  all(handlerId: string | null): StandardInForce[] {
    return STANDARD_NAMES.flatMap((standard) => this.find(standard, handlerId) ?? []);
  }
}
