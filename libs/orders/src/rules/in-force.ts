import { findInForce, formatMonth, present, Refusal, type Month } from '@milkpool/figures';
import { citationsIn, citeIn } from './lettering';
import type { OrderRecord } from './order-record';
import { ORDER_NUMBERS, type OrderNumber, type OrderRules } from './order-rules';
import { ORDER_RECORDS } from './orders';

/** § 1000.86(a). No order sets its own. */
const MARKETING_SERVICE_RATE_CAP = '0.07';

export function isOrderNumber(value: number): value is OrderNumber {
  return ORDER_NUMBERS.some((order) => order === value);
}

function firstRecord(order: OrderNumber): OrderRecord {
  return present(ORDER_RECORDS[order][0], `a record of order ${order}`);
}

/** `Southwest` */
export function orderName(order: OrderNumber): string {
  return firstRecord(order).name;
}

export function ordersInForce(month: Month): OrderNumber[] {
  return ORDER_NUMBERS.filter((order) => findInForce(ORDER_RECORDS[order], month));
}

export function orderRecord(order: OrderNumber, month: Month): OrderRecord {
  const record = findInForce(ORDER_RECORDS[order], month);
  if (record) return record;
  const { name, from } = firstRecord(order);
  throw new Refusal(
    `No rules of order ${order} (${name}) are in force for ${month}: they begin with ${formatMonth(from)}. ` +
      'Check the order and the month.',
  );
}

export function orderRules(order: OrderNumber, month: Month): OrderRules {
  const record = orderRecord(order, month);
  const { part, class1Surcharge, mileage } = record;
  return {
    order,
    name: record.name,
    part,
    pricing: record.pricing,
    baseCountyFips: record.baseCountyFips,
    partialBase: record.partialBase,
    partials: record.partials.map(({ half, factor, cite, cooperativeFactor, cooperativeCite }) => ({
      half,
      factor,
      cite: citeIn(part, cite),
      cooperativeFactor,
      cooperativeCite: citeIn(part, cooperativeCite),
    })),
    cooperativePlantPartial: record.cooperativePlantPartial,
    class1Surcharge: class1Surcharge ? { ...class1Surcharge, cite: citeIn(part, class1Surcharge.cite) } : null,
    mileage: mileage ? { ...mileage, cite: citeIn(part, mileage.cite) } : null,
    adminRateCap: record.adminRateCap,
    marketingServiceRateCap: MARKETING_SERVICE_RATE_CAP,
    cites: citationsIn(part, record.paragraphs),
  };
}
