import { defineTable } from '../catalog/table-definition';
import { checkPickup } from '../deliveries/check-pickup';
import { pickupColumns } from '../deliveries/pickup-columns';

/** Stored as sums and read through `Deliveries`. What a later file replaces is decided in `delivery-parts.ts`. */
export const deliveriesTable = defineTable({
  name: 'deliveries',
  title: 'Deliveries',
  description: "Milk picked up from producers. A row is one pickup or any sum of them, up to a whole month's.",
  columns: pickupColumns,
  needsOneOf: [['butterfatPct', 'butterfatLb']],
  replaces: { scope: ['order', 'date', 'handlerId'] },
  handlersMay: 'file_own',
  check: checkPickup,
});

export function isDeliveries({ name }: { name: string }): boolean {
  return name === deliveriesTable.name;
}
