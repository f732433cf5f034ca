import { namePart, renderZip, type DocumentFormat } from '@milkpool/documents';
import { NotFound, type Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { join } from 'node:path';
import { assertHandler, maySee, type Actor, type Context } from '../core';
import { DocumentCatalog } from './document-catalog';
import { download, filesOf, formatsOf, prefixOf, saveFile, type DocumentFile } from './document-files';
import type { DocumentKind, MonthAsked, MonthDocument } from './document-kind';
import { closedMonth, MonthAccess, monthName, type MonthRequest } from './month-access';

export interface DocumentListing {
  kind: string;
  title: string;
  /** The handler or report that it is about; null for an announcement. */
  subject: string | null;
  subjectName: string | null;
  /** Whose it is. */
  handlerId: string | null;
  formats: DocumentFormat[];
}

export interface MonthDocuments {
  /** Null until the month is closed. */
  revision: number | null;
  documents: DocumentListing[];
}

/** The month's documents, as far as they are the actor's to see. Each is rendered from stored lines when asked for. */
@Injectable()
export class Statements {
  constructor(
    private readonly months: MonthAccess,
    private readonly catalog: DocumentCatalog,
  ) {}

  async list(ctx: Context, request: MonthRequest): Promise<MonthDocuments> {
    const asked = await this.months.ask(ctx, request);
    const documents = (await visible(ctx.actor, asked, this.catalog.all())).map(([{ kind, title }, document]) => ({
      kind,
      title,
      subject: document.subject?.id ?? null,
      subjectName: document.subject?.name ?? null,
      handlerId: document.handlerId ?? null,
      formats: formatsOf(document),
    }));
    return { revision: asked.stored?.closed.revision ?? null, documents };
  }

  async file(
    ctx: Context,
    request: MonthRequest,
    { kind, subject, format }: { kind: string; subject?: string; format: DocumentFormat },
  ): Promise<DocumentFile> {
    const asked = await this.months.ask(ctx, request);
    const offered = await visible(ctx.actor, asked, [this.catalog.named(kind)]);
    const document = offered.find(([, each]) => each.subject?.id === subject)?.[1];
    if (!document) throw notOffered(asked, kind, subject, offered.length);
    return download(asked, kind, document, format);
  }

  /** All of one handler's month, with the announcements. */
  async zip(ctx: Context, request: MonthRequest, handlerId: string): Promise<DocumentFile> {
    assertHandler(ctx.actor, handlerId);
    const asked = await this.months.ask(ctx, request);
    const { date } = closedMonth(asked).closed;
    const documents = await visible({ ...ctx.actor, role: 'handler', handlerId }, asked, this.catalog.all());
    if (!documents.some(([, document]) => document.handlerId === handlerId)) {
      throw new NotFound(`${monthName(asked)} has no documents for handler ${handlerId}.`);
    }
    return { name: `${prefixOf(asked)}${namePart(handlerId)}.zip`, content: renderZip(allFiles(documents), date) };
  }

  /** Writes a closed month's documents into a folder, and returns their names. */
  async writeMonth(
    ctx: Context,
    order: OrderNumber,
    month: Month,
    folder: string,
    revision?: number,
  ): Promise<string[]> {
    const asked = await this.months.ask(ctx, { order, month, revision });
    closedMonth(asked);
    const kinds = this.catalog.all().filter(({ onRequest }) => !onRequest);
    const documents = await visible(ctx.actor, asked, kinds);
    const total = documents.flatMap(([, document]) => formatsOf(document)).length;

    const names: string[] = [];
    for (const { name, content } of allFiles(documents)) {
      ctx.progress(`Writing the documents of order ${order}, ${month}`, names.length, total);
      await saveFile(join(folder, name), content);
      names.push(name);
    }
    return names;
  }
}

type Offered = [kind: DocumentKind, document: MonthDocument];

async function visible(actor: Actor, asked: MonthAsked, kinds: DocumentKind[]): Promise<Offered[]> {
  const offered: Offered[] = [];
  for (const kind of kinds) {
    for (const document of await kind.list(asked)) {
      if (maySee(actor, { handlerId: document.handlerId })) offered.push([kind, document]);
    }
  }
  return offered;
}

/** One at a time, so that a document is let go once it is written. */
function* allFiles(documents: Offered[]): Generator<DocumentFile> {
  for (const [{ kind }, document] of documents) yield* filesOf(kind, document);
}

function notOffered(asked: MonthAsked, kind: string, subject: string | undefined, others: number): NotFound {
  if (subject === undefined && others > 0) return new NotFound(`Name the handler or report whose "${kind}" you want.`);
  const whose = subject === undefined ? '' : ` for ${subject}`;
  const why = asked.stored ? '' : ' The month is not closed.';
  return new NotFound(`${monthName(asked)} has no "${kind}" document${whose}.${why}`);
}
