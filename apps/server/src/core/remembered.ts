import { Clock } from '@milkpool/runtime';
import { Injectable } from '@nestjs/common';
import type { Actor } from './actor';
import { AuditChecks } from './audit/audit-checks';
import type { Work } from './context';
import { Database } from './database/database';

const MOST_ANSWERS = 100;

/**
 * Costly readings of the books, kept until the books change. Every change adds to the audit log, in whichever process
 * it is made, so an answer holds while the log's head and the date are the same.
 */
@Injectable()
export class Remembered {
  private state = '';
  private answers = new Map<string, Promise<unknown>>();

  constructor(
    private readonly database: Database,
    private readonly audit: AuditChecks,
    private readonly clock: Clock,
  ) {}

  /** `question` names the reading with all its arguments. Callers share the answer, so they must not alter it. */
  read<Answer>(actor: Actor, question: readonly unknown[], work: Work<Answer>): Promise<Answer> {
    return this.database.read(actor, async (ctx) => {
      const state = `${(await this.audit.head(ctx))?.hash} ${this.clock.today()}`;
      if (state !== this.state || this.answers.size >= MOST_ANSWERS) this.answers = new Map();
      this.state = state;

      const { answers } = this;
      const key = JSON.stringify([actor.role, actor.orders, actor.handlerId, ...question]);
      if (!answers.has(key)) answers.set(key, work(ctx));
      try {
        return (await answers.get(key)) as Answer;
      } catch (error) {
        answers.delete(key);
        throw error;
      }
    });
  }
}
