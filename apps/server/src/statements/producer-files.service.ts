import { reportName, type Document, type DocumentFormat, type Parties } from '@milkpool/documents';
import { NotFound, Refusal, type Exact } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import { Readable } from 'node:stream';
import { maySee, type Actor, type Context } from '../core';
import { DocumentCatalog } from './document-catalog';
import { download, type DocumentFile } from './document-files';
import type { MonthAsked } from './document-kind';
import { ProducerStatements } from './kinds/producer-statements';
import { closedMonth, MonthAccess, monthName, type MonthRequest } from './month-access';
import { hasPartial, type StoredMonth } from './stored-month';

export const PAYMENTS = ['final', 'partial'] as const;

export interface ProducerListing {
  producerId: string;
  name: string;
  reportId: string;
  reportName: string;
  pounds: Exact;
  /** Whether there is a statement of a partial payment too. */
  hasPartial: boolean;
}

export interface ProducerRequest {
  producerId: string;
  /** Without it, every report that holds the producer's milk. */
  reportId?: string;
  payment: (typeof PAYMENTS)[number];
  format: DocumentFormat;
}

type Wanted = (payee: Parties) => boolean;

interface Found {
  payees: Parties[];
  bundle: () => AsyncIterable<Document>;
}

/** Producers' statements one at a time. */
@Injectable()
export class ProducerFiles {
  constructor(
    private readonly months: MonthAccess,
    private readonly producerStatements: ProducerStatements,
    private readonly catalog: DocumentCatalog,
  ) {}

  /** The producers whose statements the actor may have: a handler's own, and those that a cooperative collects for. */
  async list(ctx: Context, request: MonthRequest, search = ''): Promise<ProducerListing[]> {
    const { stored } = await this.months.ask(ctx, request);
    if (!stored) return [];
    const { directory } = stored.closed;
    const wanted = search.trim().toLowerCase();
    return (await stored.addressees())
      .filter((payee) => mayHave(ctx.actor, payee))
      .map(({ producerId, reportId, pounds, partial }) => ({
        producerId,
        name: directory.producer(producerId).name,
        reportId,
        reportName: reportName(directory, reportId),
        pounds,
        hasPartial: hasPartial({ partial }),
      }))
      .filter(({ producerId, name }) => `${producerId} ${name}`.toLowerCase().includes(wanted));
  }

  async file(ctx: Context, request: MonthRequest, wanted: ProducerRequest): Promise<DocumentFile> {
    const { producerId, reportId, payment, format } = wanted;
    const asked = await this.months.ask(ctx, request);
    const isWanted = (payee: Parties): boolean =>
      mayHave(ctx.actor, payee) && (reportId === undefined || payee.reportId === reportId);
    const { payees, bundle } =
      payment === 'partial' && !asked.stored
        ? await this.beforeClose(asked, producerId, isWanted)
        : await this.afterClose(closedMonth(asked), wanted, isWanted);
    if (payees.length === 0) {
      throw new NotFound(`${monthName(asked)} has no ${payment} payment to producer ${producerId}.`);
    }
    const document = { subject: { id: producerId, name: producerId }, bundle, build: () => theOnly(bundle(), payees) };
    return download(asked, payment === 'final' ? 'producer' : 'partial', document, format);
  }

  private async beforeClose(asked: MonthAsked, producerId: string, isWanted: Wanted): Promise<Found> {
    const made = (await this.catalog.partialsMade(asked, [producerId])).filter(isWanted);
    return { payees: made, bundle: () => Readable.from(made.map(({ statement }) => statement)) };
  }

  private async afterClose(
    stored: StoredMonth,
    { producerId, payment }: ProducerRequest,
    isWanted: Wanted,
  ): Promise<Found> {
    const payees = (await stored.addressees([producerId])).filter(isWanted);
    if (payment === 'final') return { payees, bundle: () => this.producerStatements.finals(stored, payees) };
    const paid = payees.filter(hasPartial);
    return { payees: paid, bundle: () => this.producerStatements.partials(stored, paid) };
  }
}

function mayHave(actor: Actor, { handlerId, paidThrough }: Parties): boolean {
  return maySee(actor, { handlerId }) || maySee(actor, { handlerId: paidThrough });
}

/** A spreadsheet holds one statement. */
async function theOnly(statements: AsyncIterable<Document>, payees: Parties[]): Promise<Document> {
  const all: Document[] = [];
  for await (const statement of statements) all.push(statement);
  const [first, second] = all;
  if (first && !second) return first;
  const reportIds = [...new Set(payees.map((each) => each.reportId))];
  const remedy = reportIds.length > 1 ? `name one of the reports ${reportIds.join(', ')}, or ` : '';
  throw new Refusal(`There are ${all.length} statements, and a spreadsheet holds one: ${remedy}ask for PDF.`);
}
