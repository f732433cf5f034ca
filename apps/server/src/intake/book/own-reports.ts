import type { Month } from '@milkpool/figures';
import type { Context } from '../../core';
import type { Conditions } from './conditions';

interface Tenure {
  reportId: string;
  fromMonth: Month | null;
  untilMonth: Month | null;
}

/** The reports that are one handler's, month by month: those of its plants, and the one under its own identifier. */
export class OwnReports {
  private constructor(private readonly tenures: Tenure[]) {}

  static async of({ db }: Context, handlerId: string | null): Promise<OwnReports> {
    const tenures = await db.query<Tenure[]>(
      `SELECT plant_id AS "reportId", from_month AS "fromMonth", until_month AS "untilMonth" FROM plants WHERE handler_id = $1
       UNION ALL SELECT $1, NULL, NULL WHERE NOT EXISTS (SELECT FROM plants WHERE plant_id = $1)`,
      [handlerId],
    );
    return new OwnReports(tenures);
  }

  has(reportId: string, month: Month | null): boolean {
    return this.tenures.some(
      (tenure) =>
        tenure.reportId === reportId &&
        (month === null
          ? tenure.untilMonth === null
          : (tenure.fromMonth ?? month) <= month && (tenure.untilMonth === null || month < tenure.untilMonth)),
    );
  }

  /** The same test in SQL, of an expression for the report and the row's `month`. */
  test(where: Conditions, reportId: string): string {
    return `EXISTS (
      SELECT FROM jsonb_to_recordset(${where.bind(JSON.stringify(this.tenures))})
        AS own("reportId" text, "fromMonth" text, "untilMonth" text)
      WHERE own."reportId" = ${reportId} AND coalesce(own."fromMonth" <= month, true)
        AND (own."untilMonth" IS NULL OR month < own."untilMonth"))`;
  }
}
