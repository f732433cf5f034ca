import type { Block, Document, Parties, Payment } from '@milkpool/documents';
import { NotFound, type Line } from '@milkpool/figures';
import type { ProducerCheck } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { DocumentKind, MonthAsked } from './document-kind';
import type { StoredMonth } from './stored-month';

/** A section of a handler's or a cooperative's statement; none if there is nothing to say. */
export type Section = (stored: StoredMonth, handlerId: string) => Block[] | Promise<Block[]>;

/** Reads what it needs for some hundreds of checks at once, and then answers for each. */
export type ForChecks<Part> = (
  stored: StoredMonth,
  checks: readonly ProducerCheck[],
) => Promise<(check: ProducerCheck) => Part[]>;

/** The statement of a partial payment as it was really made. */
export interface PartialMade extends Parties {
  half: 1 | 2;
  statement: Document;
}

export type PartialsMade = (
  month: Pick<MonthAsked, 'ctx' | 'order' | 'month'>,
  producerIds: string[],
) => Promise<PartialMade[]>;

/**
 * Where other areas add to the month's documents, in `onModuleInit`. What they add must be read as of the revision,
 * so that a statement fetched in two years is the same.
 */
@Injectable()
export class DocumentCatalog {
  private readonly kinds = new Map<string, DocumentKind>();
  private readonly sections: Record<'handler' | 'cooperative', Section[]> = { handler: [], cooperative: [] };
  private readonly producerSections: ForChecks<Block>[] = [];
  private readonly paymentLines: ForChecks<Line>[] = [];
  private readonly partials: PartialsMade[] = [];

  /** The kind is then listed, fetched, written by `settle` and packed in its handler's ZIP like any other. */
  addKind(kind: DocumentKind): void {
    if (this.kinds.has(kind.kind)) throw new Error(`Two kinds of document are named ${kind.kind}.`);
    this.kinds.set(kind.kind, kind);
  }

  addSection(statement: 'handler' | 'cooperative', section: Section): void {
    this.sections[statement].push(section);
  }

  addProducerSection(section: ForChecks<Block>): void {
    this.producerSections.push(section);
  }

  /** Lines beyond the order minimum, positive where they raise the payment. They enter every net that is shown. */
  addPaymentLines(lines: ForChecks<Line>): void {
    this.paymentLines.push(lines);
  }

  /** These need no close, and stand in for the statements of the order minimum. */
  addPartialsMade(source: PartialsMade): void {
    this.partials.push(source);
  }

  async partialsMade(...request: Parameters<PartialsMade>): Promise<PartialMade[]> {
    const made: PartialMade[] = [];
    for (const source of this.partials) made.push(...(await source(...request)));
    return made;
  }

  all(): DocumentKind[] {
    return [...this.kinds.values()];
  }

  named(name: string): DocumentKind {
    const kind = this.kinds.get(name);
    if (kind) return kind;
    throw new NotFound(`No kind of document is named "${name}". The kinds are ${[...this.kinds.keys()].join(', ')}.`);
  }

  async sectionsOf(statement: 'handler' | 'cooperative', stored: StoredMonth, handlerId: string): Promise<Block[]> {
    const blocks: Block[] = [];
    for (const section of this.sections[statement]) blocks.push(...(await section(stored, handlerId)));
    return blocks;
  }

  producerSectionsOf(stored: StoredMonth, checks: ProducerCheck[]): Promise<(check: ProducerCheck) => Block[]> {
    return gather(this.producerSections, stored, checks);
  }

  async paymentsOf(stored: StoredMonth, checks: ProducerCheck[]): Promise<Payment[]> {
    const linesOf = await gather(this.paymentLines, stored, checks);
    return checks.map((check) => ({ check, extraLines: linesOf(check) }));
  }
}

async function gather<Part>(
  sources: ForChecks<Part>[],
  stored: StoredMonth,
  checks: ProducerCheck[],
): Promise<(check: ProducerCheck) => Part[]> {
  const lookups: ((check: ProducerCheck) => Part[])[] = [];
  for (const source of sources) lookups.push(await source(stored, checks));
  return (check) => lookups.flatMap((partsOf) => partsOf(check));
}
