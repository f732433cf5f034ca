import {
  cooperativeStatement,
  isCollected,
  useReport,
  type CooperativeFigures,
  type Document,
  type Parties,
} from '@milkpool/documents';
import { exact, sortedGroups, sumBy } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import { DocumentCatalog } from '../document-catalog';
import { whenClosed, type DocumentKind } from '../document-kind';
import type { StoredMonth } from '../stored-month';
import { ProducerStatements } from './producer-statements';
import { forHandlers } from './subjects';

@Injectable()
export class CooperativeStatements {
  constructor(
    private readonly producers: ProducerStatements,
    private readonly catalog: DocumentCatalog,
  ) {}

  readonly kinds: DocumentKind[] = [
    {
      kind: 'cooperative',
      title: 'Cooperative’s statement',
      list: whenClosed(async (stored) => {
        const ids = [
          ...(await owedCooperatives(stored)),
          ...(stored.before ? await owedCooperatives(stored.before) : []),
        ];
        return forHandlers(stored, ids, (id) => ({ build: () => this.statement(stored, id) }));
      }),
    },
    {
      kind: 'members',
      title: 'Members’ statements, final',
      onRequest: true,
      list: whenClosed(async (stored) =>
        forHandlers(stored, collectors(await stored.addresseeGroups()), (id) => ({
          bundle: () => this.producers.finalsWhere(stored, (payee) => isCollected(payee) && payee.paidThrough === id),
        })),
      ),
    },
    {
      kind: 'member-use',
      title: 'Use of members’ milk',
      list: whenClosed(async (stored) => {
        const ids = (await stored.producerIds()).flatMap((producerId) => cooperativeOf(stored, producerId) ?? []);
        return forHandlers(stored, ids, (id) => ({ build: () => memberUse(stored, id) }));
      }),
    },
  ];

  private async statement(stored: StoredMonth, cooperativeId: string): Promise<Document> {
    return cooperativeStatement(stored.closed, {
      ...(await this.figuresOf(stored, cooperativeId)),
      cooperative: stored.closed.directory.handler(cooperativeId),
      before: stored.before ? await this.figuresOf(stored.before, cooperativeId) : { payments: [], transfers: [] },
      extraBlocks: await this.catalog.sectionsOf('cooperative', stored, cooperativeId),
    });
  }

  private async figuresOf(stored: StoredMonth, cooperativeId: string): Promise<CooperativeFigures> {
    const checks = (await stored.checks({ paidThrough: cooperativeId })).filter(isCollected);
    return {
      payments: await this.catalog.paymentsOf(stored, checks),
      transfers: (await transfersOf(stored)).filter(({ transfer }) => transfer.cooperativeId === cooperativeId),
    };
  }
}

function collectors(payees: Parties[]): string[] {
  return payees.filter(isCollected).flatMap(({ paidThrough }) => paidThrough ?? []);
}

async function transfersOf(stored: StoredMonth): Promise<CooperativeFigures['transfers']> {
  return (await stored.reports()).flatMap(({ reportId, handlerId, cooperativeTransfers }) =>
    cooperativeTransfers.map((transfer) => ({ reportId, handlerId, transfer })),
  );
}

/** Those that another handler owes for farm milk or for milk from their plants. */
async function owedCooperatives(stored: StoredMonth): Promise<string[]> {
  const shippers = (await transfersOf(stored)).map(({ transfer }) => transfer.cooperativeId);
  return [...collectors(await stored.checkGroups()), ...shippers];
}

function cooperativeOf({ closed }: StoredMonth, producerId: string): string | null {
  return closed.directory.producer(producerId).cooperativeId;
}

async function memberUse(stored: StoredMonth, cooperativeId: string): Promise<Document> {
  const reports = await stored.reports();
  const members = (await stored.payees()).filter(
    ({ producerId }) => cooperativeOf(stored, producerId) === cooperativeId,
  );
  const milk = sortedGroups(members, ({ handlerId }) => handlerId).map(([handlerId, received]) => ({
    handlerId,
    pounds: exact(sumBy(received, ({ pounds }) => pounds)),
    reports: reports.filter((report) => report.handlerId === handlerId),
  }));
  return useReport(stored.closed, stored.closed.directory.handler(cooperativeId), milk);
}
