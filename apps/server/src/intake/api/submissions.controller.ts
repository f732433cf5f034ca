import type { Finding } from '@milkpool/figures';
import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { posix } from 'node:path';
import { Readable } from 'node:stream';
import { Database, type Actor } from '../../core';
import { CurrentActor, Download, IdParams, page, Permit, ReasonBody, type Page } from '../../http';
import { Browsing, type FileLines, type SourceRow } from '../browsing/browsing';
import { chunksFrom, Files } from '../files/files';
import { Imports } from '../imports/imports';
import { outcomeOf, type ImportOutcome } from '../imports/uploads';
import { Submissions, summaryOf, type SubmissionSummary } from '../submissions/submissions';
import { formRow } from './form-rows';
import { FileLinesQuery, RowCorrectionBody, SourceRowParams, SubmissionsQuery } from './intake.dto';

export interface SubmissionDetail extends SubmissionSummary {
  notices: Finding[];
}

@Controller('submissions')
export class SubmissionsController {
  constructor(
    private readonly database: Database,
    private readonly submissions: Submissions,
    private readonly browsing: Browsing,
    private readonly files: Files,
    private readonly imports: Imports,
  ) {}

  /** Files and forms that changed the book, newest first. */
  @Get()
  @Permit('read')
  async list(@CurrentActor() actor: Actor, @Query() query: SubmissionsQuery): Promise<Page<SubmissionSummary>> {
    const { items, total } = await this.database.read(actor, (ctx) => this.submissions.list(ctx, query));
    return page(items, total, query);
  }

  /** One submission, with what it replaced and the notices that its reading gave. */
  @Get(':id')
  @Permit('read')
  async get(@CurrentActor() actor: Actor, @Param() { id }: IdParams): Promise<SubmissionDetail> {
    const record = await this.database.read(actor, (ctx) => this.submissions.get(ctx, id));
    return { ...summaryOf(record), notices: record.notices.map((notice) => ({ ...notice, submissionId: id })) };
  }

  /** The file, byte for byte as it was sent. */
  @Get(':id/file')
  @Permit('read')
  async file(@CurrentActor() actor: Actor, @Param() { id }: IdParams): Promise<Download> {
    const { name, sha256 } = await this.database.read(actor, (ctx) => this.browsing.fileOf(ctx, id));
    // A transaction for each chunk, so that a slow download holds no connection.
    const chunks = chunksFrom((position) =>
      this.database.read(actor, (ctx) => this.files.chunk(ctx, sha256, position)),
    );
    return new Download(posix.basename(name), Readable.from(chunks, { objectMode: false }));
  }

  /** A stretch of the file as rows of text. */
  @Get(':id/lines')
  @Permit('read')
  lines(
    @CurrentActor() actor: Actor,
    @Param() { id }: IdParams,
    @Query() { from = 1, limit = 50 }: FileLinesQuery,
  ): Promise<FileLines> {
    return this.database.read(actor, (ctx) => this.browsing.lines(ctx, id, from, limit));
  }

  /** Takes all of the submission's rows out of force, as a new submission. What they replaced does not come back. */
  @Post(':id/withdrawal')
  @Permit('file')
  withdrawAll(
    @CurrentActor() actor: Actor,
    @Param() { id }: IdParams,
    @Body() { reason }: ReasonBody,
  ): Promise<ImportOutcome> {
    return this.database.write(actor, async (ctx) =>
      outcomeOf(await this.imports.withdrawAll(ctx, await this.submissions.get(ctx, id), reason)),
    );
  }

  /** One row as it was read, with its history. */
  @Get(':id/rows/:row')
  @Permit('read')
  row(@CurrentActor() actor: Actor, @Param() { id, row }: SourceRowParams): Promise<SourceRow> {
    return this.database.read(actor, (ctx) => this.browsing.sourceRow(ctx, { submissionId: id, row }));
  }

  /** Corrects one row, as a new submission. */
  @Post(':id/rows/:row/correction')
  @Permit('file')
  correct(
    @CurrentActor() actor: Actor,
    @Param() params: SourceRowParams,
    @Body() body: RowCorrectionBody,
  ): Promise<ImportOutcome> {
    return this.database.write(actor, async (ctx) => {
      const { table, row } = await this.browsing.find(ctx, { submissionId: params.id, row: params.row });
      const values = formRow(table, { ...row.values, ...body.values });
      return outcomeOf(await this.imports.correct(ctx, table, row.source, values, body.reason));
    });
  }

  /** Takes one row out of force, as a new submission. */
  @Post(':id/rows/:row/withdrawal')
  @Permit('file')
  withdraw(
    @CurrentActor() actor: Actor,
    @Param() params: SourceRowParams,
    @Body() { reason }: ReasonBody,
  ): Promise<ImportOutcome> {
    return this.database.write(actor, async (ctx) => {
      const { table, row } = await this.browsing.find(ctx, { submissionId: params.id, row: params.row });
      return outcomeOf(await this.imports.withdraw(ctx, table, row.source, reason));
    });
  }
}
