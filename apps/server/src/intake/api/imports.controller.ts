import { Body, Controller, HttpCode, Post, UploadedFiles, UseInterceptors } from '@nestjs/common';
import { ApiConsumes } from '@nestjs/swagger';
import { Database, type Actor } from '../../core';
import { CurrentActor, Permit } from '../../http';
import type { Job } from '../../jobs';
import { pairsOf } from '../imports/column-mappings';
import { Uploads, type FileHeadings } from '../imports/uploads';
import { UploadBody } from './intake.dto';
import { ReceiveFiles, uploadedFiles } from './uploaded-files';

@Controller('imports')
export class ImportsController {
  constructor(
    private readonly database: Database,
    private readonly uploads: Uploads,
  ) {}

  /** Starts a job that imports the files, all or nothing. Its result or its failure lists every finding. */
  @Post()
  @Permit('file')
  @UseInterceptors(ReceiveFiles)
  @ApiConsumes('multipart/form-data')
  upload(
    @CurrentActor() actor: Actor,
    @Body() body: UploadBody,
    @UploadedFiles() files?: Express.Multer.File[],
  ): Promise<Job> {
    const { table, reason, handlerId } = body;
    return this.uploads.start(actor, uploadedFiles(files), {
      table,
      reason,
      handlerId,
      mapping: pairsOf(body.map),
      fill: pairsOf(body.set),
    });
  }

  /** How the first file's header would be read. Nothing is stored. */
  @Post('headings')
  @HttpCode(200)
  @Permit('file')
  @UseInterceptors(ReceiveFiles)
  @ApiConsumes('multipart/form-data')
  headings(
    @CurrentActor() actor: Actor,
    @Body() body: UploadBody,
    @UploadedFiles() files?: Express.Multer.File[],
  ): Promise<FileHeadings> {
    const [file] = uploadedFiles(files);
    const options = { table: body.table, handlerId: body.handlerId, mapping: pairsOf(body.map) };
    return this.database.read(actor, (ctx) => this.uploads.headings(ctx, file, options));
  }
}
