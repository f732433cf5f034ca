import { handlerStatement, type Document, type HandlerFigures } from '@milkpool/documents';
import { Injectable } from '@nestjs/common';
import { AccountStatements } from '../../accounts/account-statements.service';
import { DocumentCatalog } from '../document-catalog';
import { whenClosed, type DocumentKind } from '../document-kind';
import type { StoredMonth } from '../stored-month';
import { forHandlers } from './subjects';

@Injectable()
export class HandlerStatements {
  constructor(
    private readonly accounts: AccountStatements,
    private readonly catalog: DocumentCatalog,
  ) {}

  readonly kinds: DocumentKind[] = [
    {
      kind: 'handler',
      title: 'Handler’s statement',
      list: whenClosed((stored) => {
        // A handler that a revision took out of the month is still told so.
        const obligations = [...stored.obligations, ...(stored.before?.obligations ?? [])];
        const handlerIds = obligations.map(({ handlerId }) => handlerId);
        return forHandlers(stored, handlerIds, (handlerId) => ({ build: () => this.statement(stored, handlerId) }));
      }),
    },
  ];

  private async statement(stored: StoredMonth, handlerId: string): Promise<Document> {
    const { rules, month, revision, directory } = stored.closed;
    return handlerStatement(stored.closed, {
      ...(await figuresOf(stored, handlerId)),
      handler: directory.handler(handlerId),
      account: await this.accounts.forRevision(stored.ctx, { order: rules.order, month, revision, handlerId }),
      before: stored.before ? await figuresOf(stored.before, handlerId) : { reports: [], obligations: [] },
      extraBlocks: await this.catalog.sectionsOf('handler', stored, handlerId),
    });
  }
}

async function figuresOf(stored: StoredMonth, handlerId: string): Promise<HandlerFigures> {
  const isOwn = (each: { handlerId: string }): boolean => each.handlerId === handlerId;
  return { reports: (await stored.reports()).filter(isOwn), obligations: stored.obligations.filter(isOwn) };
}
