import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import { Revisions, type MonthTerms, type Revision } from '../revisions';

const KEPT = 4;

/** Unpacking the names of thousands of producers takes longer than printing one statement, and a revision never changes. */
@Injectable()
export class RecentTerms {
  /** The least recently used comes first. */
  private readonly kept = new Map<number, MonthTerms>();

  constructor(private readonly revisions: Revisions) {}

  async of(ctx: Context, revision: Revision): Promise<MonthTerms> {
    const terms = this.kept.get(revision.id) ?? (await this.revisions.terms(ctx, revision));
    this.kept.delete(revision.id);
    this.kept.set(revision.id, terms);
    for (const id of [...this.kept.keys()].slice(0, -KEPT)) this.kept.delete(id);
    return terms;
  }
}
