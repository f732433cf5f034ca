import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Period } from '../intake';
import { Jobs, type JobLabel } from '../jobs';
import { BookSettler, type BookToSettle } from './book-settler';
import { Closing, type CloseOrder } from './closing';
import { Drafts, type WhatIfQuestion } from './drafts';

export interface DraftOrder extends Period {
  withSummary?: boolean;
}

export function labelOf(verb: string, { order, month }: Period): JobLabel {
  return { title: `${verb} order ${order}, ${month}`, order };
}

/** The month-end jobs. Each is one transaction, so one that is cut short or run twice does no harm. */
@Injectable()
export class CloseJobs implements OnModuleInit {
  constructor(
    private readonly jobs: Jobs,
    private readonly settler: BookSettler,
    private readonly closing: Closing,
    private readonly drafts: Drafts,
  ) {}

  onModuleInit(): void {
    const { jobs } = this;
    jobs.define('settle', (book: BookToSettle, job) => job.commit((ctx) => this.settler.settle(ctx, book)));
    jobs.define('close', (asked: CloseOrder, job) => job.commit((ctx) => this.closing.close(ctx, asked)));
    jobs.define('request-close', (asked: CloseOrder, job) => job.commit((ctx) => this.closing.request(ctx, asked)));
    jobs.define('draft', (asked: DraftOrder, job) =>
      job.read((ctx) => this.drafts.draft(ctx, asked, asked.withSummary)),
    );
    jobs.define('draft-checks', (period: Period, job) => job.read((ctx) => this.drafts.checks(ctx, period)));
    jobs.define('what-if', (question: WhatIfQuestion, job) => job.read((ctx) => this.drafts.whatIf(ctx, question)));
  }
}
