import { Refusal } from '@milkpool/figures';
import { columnsOf, locateTable, type TableFile } from '@milkpool/tables';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { assertHandler, Database, type Actor, type Context } from '../../core';
import { Jobs, type Job, type JobRun } from '../../jobs';
import { assertReadable } from '../book/visibility';
import { TableCatalog } from '../catalog/table-catalog';
import { Files, type StoredFile } from '../files/files';
import { ColumnMappings } from './column-mappings';
import { describeImport, type ImportResult } from './import-result';
import { Imports, type ImportOptions } from './imports';

const JOB = 'import';
const SAMPLE_CELLS = 3;

type UploadOptions = Omit<ImportOptions, 'origin' | 'mode'>;

interface Payload {
  files: StoredFile[];
  options: UploadOptions;
}

/** What an import did, with the same in sentences. */
export interface ImportOutcome extends ImportResult {
  summary: string[];
}

export interface FileHeadings {
  table: string;
  /** Each heading, the column that it would be read as, and its first few cells. */
  headings: { heading: string; column: string | null; cells: string[] }[];
}

export function outcomeOf(result: ImportResult): ImportOutcome {
  return { ...result, summary: describeImport(result) };
}

/** Imports uploaded files in a job, on whichever worker is free. */
@Injectable()
export class Uploads implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly catalog: TableCatalog,
    private readonly files: Files,
    private readonly mappings: ColumnMappings,
    private readonly imports: Imports,
  ) {}

  onModuleInit(): void {
    this.jobs.define(JOB, (payload: Payload, job) => this.importInJob(payload, job));
  }

  async start(actor: Actor, uploaded: TableFile[], options: UploadOptions): Promise<Job> {
    if (options.handlerId !== undefined) assertHandler(actor, options.handlerId);
    if (options.table !== undefined) assertReadable(actor, this.catalog.get(options.table));
    const files = await this.database.transaction(actor, (ctx) => this.files.store(ctx, uploaded));
    const title = `Import ${files.length === 1 ? files[0]?.name : `${files.length} files`}`;
    return this.jobs.start(actor, JOB, { files, options } satisfies Payload, { title });
  }

  /** How a file's header would be read, so that its sender can map the headings that are not understood. */
  async headings(ctx: Context, file: TableFile, options: UploadOptions): Promise<FileHeadings> {
    const table = await this.catalog.tableIn(file, options.table);
    assertReadable(ctx.actor, table);
    const { header, sample } = await locateTable(file, table, await this.mappings.readingOf(ctx, table, options));
    const headings = header.headings.map((heading, position) => ({
      heading,
      column: columnsOf(table).find(({ key }) => header.positions.get(key) === position)?.header ?? null,
      cells: sample.slice(0, SAMPLE_CELLS).map(({ cells }) => cells[position]?.slice(0, 60) ?? ''),
    }));
    return { table: table.name, headings: headings.filter(({ heading }) => heading !== '') };
  }

  private async importInJob({ files, options }: Payload, job: JobRun): Promise<ImportOutcome> {
    try {
      return await job.commit(async (ctx) => {
        const result = await this.imports.import(ctx, files, { ...options, origin: 'upload' });
        await this.files.release(ctx, files);
        return outcomeOf(result);
      });
    } catch (error) {
      // After any other failure the job may be run again, and will need its files.
      if (error instanceof Refusal) await job.write((ctx) => this.files.release(ctx, files));
      throw error;
    }
  }
}
