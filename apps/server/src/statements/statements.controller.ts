import { Controller, Get, Param, Query } from '@nestjs/common';
import { Database, Remembered, type Actor, type Work } from '../core';
import { CurrentActor, Download, OrderMonthParams, pageOf, Permit, spooledDownload, type Page } from '../http';
import { RevisionQuery } from '../revisions';
import { saveFile, type DocumentFile } from './document-files';
import { ProducerFiles, type ProducerListing } from './producer-files.service';
import {
  DocumentParams,
  DocumentQuery,
  HandlerDocumentsParams,
  ProducerStatementParams,
  ProducerStatementQuery,
  ProducerStatementsQuery,
} from './statements.dto';
import { Statements, type MonthDocuments } from './statements.service';

@Controller('orders/:order/months/:month')
export class StatementsController {
  constructor(
    private readonly database: Database,
    private readonly remembered: Remembered,
    private readonly statements: Statements,
    private readonly producerFiles: ProducerFiles,
  ) {}

  /** The month's announcements and statements. A handler sees the announcements and its own. */
  @Get('documents')
  @Permit('read')
  list(
    @CurrentActor() actor: Actor,
    @Param() { order, month }: OrderMonthParams,
    @Query() { revision }: RevisionQuery,
  ): Promise<MonthDocuments> {
    return this.remembered.read(actor, ['documents', order, month, revision], (ctx) =>
      this.statements.list(ctx, { order, month, revision }),
    );
  }

  /** One of the month's documents, as PDF, XLSX or CSV. */
  @Get('documents/:kind')
  @Permit('read')
  document(
    @CurrentActor() actor: Actor,
    @Param() { order, month, kind }: DocumentParams,
    @Query() { revision, subject, format }: DocumentQuery,
  ): Promise<Download> {
    return this.send(actor, (ctx) => this.statements.file(ctx, { order, month, revision }, { kind, subject, format }));
  }

  /** All of a handler's month in one ZIP file. */
  @Get('handlers/:handlerId/documents')
  @Permit('read')
  zip(
    @CurrentActor() actor: Actor,
    @Param() { order, month, handlerId }: HandlerDocumentsParams,
    @Query() { revision }: RevisionQuery,
  ): Promise<Download> {
    return this.send(actor, (ctx) => this.statements.zip(ctx, { order, month, revision }, handlerId));
  }

  /** The producers who have a statement. A handler sees those it pays; a cooperative also those it collects for. */
  @Get('producer-statements')
  @Permit('read')
  async producers(
    @CurrentActor() actor: Actor,
    @Param() { order, month }: OrderMonthParams,
    @Query() query: ProducerStatementsQuery,
  ): Promise<Page<ProducerListing>> {
    const request = { order, month, revision: query.revision };
    return pageOf(await this.database.read(actor, (ctx) => this.producerFiles.list(ctx, request, query.search)), query);
  }

  /** One producer's statement, partial or final. */
  @Get('producer-statements/:producerId')
  @Permit('read')
  producer(
    @CurrentActor() actor: Actor,
    @Param() { order, month, producerId }: ProducerStatementParams,
    @Query() { revision, ...wanted }: ProducerStatementQuery,
  ): Promise<Download> {
    return this.send(actor, (ctx) =>
      this.producerFiles.file(ctx, { order, month, revision }, { producerId, ...wanted }),
    );
  }

  private send(actor: Actor, fetch: Work<DocumentFile>): Promise<Download> {
    return spooledDownload((path) =>
      this.database.read(actor, async (ctx) => {
        const file = await fetch(ctx);
        await saveFile(path, file.content);
        return file.name;
      }),
    );
  }
}
