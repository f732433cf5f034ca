import type { Dated, Exact } from '@milkpool/figures';
import type { PlantKind } from '../../month/book';

/** A figure for the whole year, with the calendar months in which another holds. */
export interface Seasonal {
  /** After the order's part number: `.13(d)(2)`. */
  cite: string;
  value: Exact;
  seasons?: { months: number[]; value: Exact }[];
}

/** § .7(c): what a supply plant must ship, as a percentage of its farm milk. */
export interface ShippingRecord extends Seasonal {
  /** The most of its qualifying shipments that may be diversions straight from the farm, in percent. */
  diversionsUpTo?: Exact;
  /** A cooperative may count its own deliveries to pool distributing plants. */
  cooperativeDeliveries?: boolean;
  /** The plants, beside pool distributing plants, to which a shipment counts. */
  alsoTo?: PlantKind[];
  /** Its own routes in the marketing area count. */
  routes?: boolean;
}

/** § .13: the days' production that a producer must deliver to pool plants for the rest to be diverted. */
export interface TouchBaseRecord extends Seasonal {
  /** Outside these months, only those who fell short in the last of them are tested. */
  season?: { months: number[]; otherwiseCite: string };
}

export interface FirstDeliveryRecord extends Seasonal {
  /** This many pounds are enough, however large the farm. */
  enoughLb?: Exact;
}

export interface DiversionRecord extends Seasonal {
  /** The paragraph for a plant's operator, where a cooperative has its own. Its limit is then each plant's. */
  plantCite?: string;
  /** The limit is a share of what reached pool plants, not of that and the diverted milk together. */
  ofReceipts?: boolean;
  /** What the base leaves out. */
  without?: 'transportation_credits' | 'diversions_to_pool_plants';
  /** A proprietary supply plant has no limit but its shipping percentage. */
  distributingOnly?: boolean;
}

/** What a handler that diverts must deliver to distributing plants. */
export interface DeliveryRecord extends Seasonal {
  cooperativesOnly?: boolean;
  alsoTo?: PlantKind[];
}

export interface RepoolingRecord extends Seasonal {
  /** What the cap spares of the milk at pool distributing plants: all, or its growth since the month before. */
  spares: 'all' | 'growth';
}

/** One order's standards for pooling, by the names under which staff may change them. */
export interface PoolingRecord extends Dated {
  route_pct: Seasonal;
  in_area_pct: Seasonal;
  shipping_pct: ShippingRecord;
  cooperative_plant_pct?: Seasonal;
  touch_base_days?: TouchBaseRecord;
  first_delivery_days?: FirstDeliveryRecord;
  diversion_pct: DiversionRecord;
  /** `value` names the area, and `fips` holds the codes of its states and counties. */
  diversion_area?: Seasonal & { fips: string[] };
  delivery_pct?: DeliveryRecord;
  repooling_pct?: RepoolingRecord;
}
