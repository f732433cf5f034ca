import type { Month } from '@milkpool/figures';
import type { Delivery, OrderNumber, Plant, ReportLine } from '@milkpool/orders';
import type { Revision } from './revisions';

/** The month being gathered for settlement, for the areas that add their own part to its input. */
export interface MonthInHand {
  order: OrderNumber;
  month: Month;
  /** The latest revision, if the month is already closed. */
  closed: Revision | null;
  deliveries: Delivery[];
  reportLines: ReportLine[];
  /** Every plant in the registry that month, in any order. */
  plants: Plant[];
  settings: Record<string, string>;
}
