import { indexBy, sortBy, type Month } from '@milkpool/figures';
import type { Handler, Plant, Producer } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { unrestricted, type Context } from '../core';
import { Book, type AsItStood } from '../intake';
import { handlersTable, plantsTable, producersTable } from './tables';

export interface RegistryInForce {
  handlers: Handler[];
  plants: Plant[];
  producers: Producer[];
}

/** Each list of identifiers, where it is given, narrows its own table. */
export interface RegistryFilter extends AsItStood {
  handlerIds?: readonly string[];
  plantIds?: readonly string[];
  producerIds?: readonly string[];
}

/** Each identifier's latest row that has taken effect, in the order of the identifiers. */
function latest<Row extends { fromMonth: Month | null }>(rows: Row[], month: Month, idOf: (row: Row) => string): Row[] {
  const begun = rows.filter(({ fromMonth }) => fromMonth === null || fromMonth <= month);
  return sortBy(
    indexBy(
      sortBy(begun, ({ fromMonth }) => fromMonth ?? ''),
      idOf,
    ).values(),
    idOf,
  );
}

/** The handlers, plants and producers in force in a month. It is for calculations: show a handler only its own. */
@Injectable()
export class Registry {
  constructor(private readonly book: Book) {}

  async inForce(ctx: Context, month: Month, filter: RegistryFilter = {}): Promise<RegistryInForce> {
    return {
      handlers: await this.handlers(ctx, month, filter),
      plants: await this.plants(ctx, month, filter),
      producers: await this.producers(ctx, month, filter),
    };
  }

  async handlers(
    ctx: Context,
    month: Month,
    { handlerIds, throughSubmissionId }: RegistryFilter = {},
  ): Promise<Handler[]> {
    const rows = await this.book.rows(unrestricted(ctx), handlersTable, {
      throughSubmissionId,
      where: { handlerId: handlerIds },
    });
    return latest(rows, month, ({ handlerId }) => handlerId).map(({ fromMonth, ...handler }) => handler);
  }

  async plants(ctx: Context, month: Month, { plantIds, throughSubmissionId }: RegistryFilter = {}): Promise<Plant[]> {
    const rows = await this.book.rows(unrestricted(ctx), plantsTable, {
      throughSubmissionId,
      where: { plantId: plantIds },
    });
    return latest(rows, month, ({ plantId }) => plantId);
  }

  async producers(
    ctx: Context,
    month: Month,
    { producerIds, throughSubmissionId }: RegistryFilter = {},
  ): Promise<Producer[]> {
    const rows = await this.book.rows(unrestricted(ctx), producersTable, {
      throughSubmissionId,
      where: { producerId: producerIds },
    });
    return latest(rows, month, ({ producerId }) => producerId);
  }
}
