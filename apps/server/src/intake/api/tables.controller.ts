import type { Month } from '@milkpool/figures';
import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { Database, type Actor } from '../../core';
import { CurrentActor, Download, page, Permit, type Page } from '../../http';
import { mayRead } from '../book/visibility';
import { Browsing } from '../browsing/browsing';
import type { TableRow } from '../browsing/table-rows';
import { TableCatalog } from '../catalog/table-catalog';
import { describeTable, templateOf, type TableDescription } from '../catalog/table-description';
import { Imports } from '../imports/imports';
import { outcomeOf, type ImportOutcome } from '../imports/uploads';
import { formRow } from './form-rows';
import { TableMonthsQuery, TableParams, TableRowsBody, TableRowsQuery, TemplateQuery } from './intake.dto';

@Controller('tables')
export class TablesController {
  constructor(
    private readonly database: Database,
    private readonly catalog: TableCatalog,
    private readonly browsing: Browsing,
    private readonly imports: Imports,
  ) {}

  /** The tables that the caller may read, with their columns. */
  @Get()
  @Permit('read')
  list(@CurrentActor() actor: Actor): TableDescription[] {
    const tables = this.catalog.all().filter((table) => mayRead(actor, table));
    return tables.map((table) => describeTable(table, actor));
  }

  /** A blank file of the table. */
  @Get(':table/template')
  @Permit('read')
  async template(
    @CurrentActor() actor: Actor,
    @Param() params: TableParams,
    @Query() query: TemplateQuery,
  ): Promise<Download> {
    const table = this.browsing.table({ actor }, params.table);
    const format = query.format ?? 'xlsx';
    return new Download(`${table.name}.${format}`, await templateOf(table, format));
  }

  /** The months in which the table has rows, oldest first. */
  @Get(':table/months')
  @Permit('read')
  months(
    @CurrentActor() actor: Actor,
    @Param() params: TableParams,
    @Query() { order }: TableMonthsQuery,
  ): Promise<Month[]> {
    const rows = this.browsing.rowsOf(this.browsing.table({ actor }, params.table));
    return this.database.read(actor, (ctx) => rows.months(ctx, order));
  }

  /** The table's current rows. */
  @Get(':table/rows')
  @Permit('read')
  async rows(
    @CurrentActor() actor: Actor,
    @Param() params: TableParams,
    @Query() query: TableRowsQuery,
  ): Promise<Page<TableRow>> {
    const rows = this.browsing.rowsOf(this.browsing.table({ actor }, params.table));
    const { items, total } = await this.database.read(actor, (ctx) => rows.page(ctx, query));
    return page(items, total, query);
  }

  /** Files rows as a new submission. A finding's row counts the header, so the first row sent is row 2. */
  @Post(':table/rows')
  @Permit('file')
  async file(
    @CurrentActor() actor: Actor,
    @Param() params: TableParams,
    @Body() body: TableRowsBody,
  ): Promise<ImportOutcome> {
    const table = this.browsing.table({ actor }, params.table);
    const rows = body.rows.map((values) => formRow(table, values));
    const options = { mode: body.mode, reason: body.reason };
    return outcomeOf(await this.database.write(actor, (ctx) => this.imports.submitRows(ctx, table, rows, options)));
  }
}
