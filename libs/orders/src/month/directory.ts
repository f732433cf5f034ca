import { indexBy, present } from '@milkpool/figures';
import type { OrderNumber } from '../rules/order-rules';
import type { Handler, Plant, PlantKind, Producer } from './book';
import type { Filed } from './month-input';

export function isPoolKind(kind: PlantKind): kind is 'distributing' | 'supply' {
  return kind === 'distributing' || kind === 'supply';
}

/** The registry as one order sees it in one month. */
export class Directory {
  readonly handlers: ReadonlyMap<string, Handler>;
  readonly plants: ReadonlyMap<string, Plant>;
  readonly producers: ReadonlyMap<string, Producer>;

  constructor(
    filed: Pick<Filed, 'handlers' | 'plants' | 'producers'>,
    private readonly order: OrderNumber,
  ) {
    this.handlers = indexBy(filed.handlers, (handler) => handler.handlerId);
    this.plants = indexBy(filed.plants, (plant) => plant.plantId);
    this.producers = indexBy(filed.producers, (producer) => producer.producerId);
  }

  handler(id: string): Handler {
    return present(this.handlers.get(id), `handler ${id}`);
  }

  plant(id: string): Plant {
    return present(this.plants.get(id), `plant ${id}`);
  }

  producer(id: string): Producer {
    return present(this.producers.get(id), `producer ${id}`);
  }

  /** A plant pooled under another order counts here as `other_order`. */
  kindOf(plantId: string | null): PlantKind | undefined {
    const plant = plantId === null ? undefined : this.plants.get(plantId);
    if (!plant) return undefined;
    return isPoolKind(plant.kind) && plant.order !== this.order ? 'other_order' : plant.kind;
  }

  isPoolPlant(plantId: string | null): boolean {
    const kind = this.kindOf(plantId);
    return kind !== undefined && isPoolKind(kind);
  }

  isCooperative(handlerId: string): boolean {
    return this.handlers.get(handlerId)?.kind === 'cooperative';
  }

  poolPlants(): Plant[] {
    return [...this.plants.values()].filter((plant) => this.isPoolPlant(plant.plantId));
  }
}
