import type { Block } from '@milkpool/documents';
import { dec } from '@milkpool/figures';
import type { ProducerCheck } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { MarginStatements } from '../../margin/margin-statements.service';
import { remittanceDocument } from '../../margin/remittance-document';
import { Remittances } from '../../margin/remittances.service';
import { whenClosed, type DocumentKind } from '../document-kind';
import type { StoredMonth } from '../stored-month';
import { forHandlers } from './subjects';

/** The margin program's part in the month's documents. */
@Injectable()
export class MarginDocuments {
  constructor(
    private readonly statements: MarginStatements,
    private readonly remittances: Remittances,
  ) {}

  readonly kinds: DocumentKind[] = [
    {
      kind: 'margin-premiums',
      title: 'Margin program premiums to remit',
      list: whenClosed(async (stored) => {
        const { order, month, revision } = stored.revision;
        const groups = [...(await stored.checkGroups()), ...((await stored.before?.checkGroups()) ?? [])];
        const handlerIds = groups.filter((each) => dec(each.marginPremium).gt(0)).map((each) => each.handlerId);
        return forHandlers(stored, handlerIds, (handlerId) => ({
          build: async () =>
            remittanceDocument(await this.remittances.forMonth(stored.ctx, order, month, { handlerId, revision })),
        }));
      }),
    },
  ];

  async producerSection(
    stored: StoredMonth,
    checks: readonly ProducerCheck[],
  ): Promise<(check: ProducerCheck) => Block[]> {
    const producerIds = checks.map(({ producerId }) => producerId);
    const blocks = await this.statements.blocksFor(stored.ctx, stored.revision, producerIds);
    return ({ producerId }) => blocks.get(producerId) ?? [];
  }
}
