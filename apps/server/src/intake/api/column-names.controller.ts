import { Controller, Delete, Get, HttpCode, Query } from '@nestjs/common';
import { Database, type Actor } from '../../core';
import { CurrentActor, pageOf, PageQuery, Permit, type Page } from '../../http';
import { ColumnMappings, type ColumnName } from '../imports/column-mappings';
import { ColumnNameQuery } from './intake.dto';

@Controller('column-names')
export class ColumnNamesController {
  constructor(
    private readonly database: Database,
    private readonly mappings: ColumnMappings,
  ) {}

  /** The handlers' own headings that are remembered for their next files. */
  @Get()
  @Permit('read')
  async list(@CurrentActor() actor: Actor, @Query() query: PageQuery): Promise<Page<ColumnName>> {
    return pageOf(await this.database.read(actor, (ctx) => this.mappings.list(ctx)), query);
  }

  /** Forgets one heading. What has been imported does not change. */
  @Delete()
  @HttpCode(204)
  @Permit('file')
  forget(@CurrentActor() actor: Actor, @Query() name: ColumnNameQuery): Promise<void> {
    return this.database.write(actor, (ctx) => this.mappings.forget(ctx, name));
  }
}
