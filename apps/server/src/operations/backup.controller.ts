import { NotFound } from '@milkpool/figures';
import { Controller, HttpCode, Post } from '@nestjs/common';
import { AuditLog, Clock, Database, type Actor } from '../core';
import { CurrentActor, Download, Permit, spooledDownload } from '../http';
import { backUp } from './backup/back-up';

@Controller('backup')
export class BackupController {
  constructor(
    private readonly database: Database,
    private readonly auditLog: AuditLog,
    private readonly clock: Clock,
  ) {}

  /** A snapshot of the whole database, for `milkpool restore`. Only for an administrator of every order. */
  @Post()
  @HttpCode(200)
  @Permit('administer')
  async download(@CurrentActor() actor: Actor): Promise<Download> {
    if (actor.orders !== null) throw new NotFound('A backup holds every order, and not all of them are yours to see.');
    const name = `milkpool-${this.clock.today()}.backup`;
    await this.database.write(actor, (ctx) => this.auditLog.record(ctx, { action: 'books.backup', subject: name }));
    return spooledDownload(async (path) => {
      await this.database.read(actor, (ctx) => backUp(ctx, path, this.clock.now()));
      return name;
    });
  }
}
