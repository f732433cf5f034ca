import { Directory, qualify, Standards, type QualificationTest, type StandardInForce } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOrder, maySee, unrestricted, type Context } from '../core';
import { Book, Deliveries, reportsTable, type Period } from '../intake';
import { Registry } from '../registry';
import { RegulationInputs } from './regulation-inputs';

export interface MonthQualification extends Period {
  standards: StandardInForce[];
  /** Failures first. */
  tests: QualificationTest[];
}

@Injectable()
export class Qualifications {
  constructor(
    private readonly book: Book,
    private readonly deliveries: Deliveries,
    private readonly registry: Registry,
    private readonly inputs: RegulationInputs,
  ) {}

  /** §§ .7 and .13, applied to the book as it now stands. A handler is shown its own results. */
  async month(asked: Context, { order, month }: Period): Promise<MonthQualification> {
    assertOrder(asked.actor, order);
    const ctx = unrestricted(asked);
    const facts = await this.inputs.qualification(ctx, { order, month });
    const deliveries = await this.deliveries.totals(ctx, order, month);
    const producerIds = [...new Set(deliveries.map(({ producerId }) => producerId))];
    const directory = new Directory(await this.registry.inForce(ctx, month, { producerIds }), order);
    const reportLines = await this.book.rows(ctx, reportsTable, { order, month });

    const tests = qualify({ order, month, directory, deliveries, reportLines, facts })
      .filter(({ handlerId }) => maySee(asked.actor, { handlerId }))
      .sort((a, b) => Number(b.outcome === 'failed') - Number(a.outcome === 'failed'));
    return { order, month, standards: new Standards(order, month, facts.overrides).all(asked.actor.handlerId), tests };
  }
}
