import type { IsoDate } from '@milkpool/figures';

export class Clock {
  constructor(private fixedToday?: IsoDate) {}

  /** The business date: the office's own, in the machine's time zone, unless MILKPOOL_TODAY names another. */
  today(): IsoDate {
    if (this.fixedToday) return this.fixedToday;
    const now = this.now();
    const wallClock = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
    return wallClock.toISOString().slice(0, 10);
  }

  /** Does the work as on another business date. It moves the whole process, so it is only for making up history. */
  async asOn<T>(date: IsoDate, work: () => Promise<T>): Promise<T> {
    const before = this.fixedToday;
    this.fixedToday = date;
    try {
      return await work();
    } finally {
      this.fixedToday = before;
    }
  }

  /** The real instant. No setting moves it, so the record of when something was done stays true. */
  now(): Date {
    return new Date();
  }
}
