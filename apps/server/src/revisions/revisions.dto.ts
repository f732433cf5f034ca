import { BooleanField, ChoiceField, IntegerField, OrderMonthParams, PageQuery, TextField } from '../http';
import { CHECK_SORTS } from './checks';

const REVISION = { optional: true, min: 1, description: 'The latest by default.' };

export class RevisionQuery {
  @IntegerField(REVISION)
  revision?: number;
}

export class ReportParams extends OrderMonthParams {
  @TextField()
  reportId!: string;
}

export class CheckParams extends ReportParams {
  @TextField()
  producerId!: string;
}

export class ChecksQuery extends PageQuery {
  @IntegerField(REVISION)
  revision?: number;

  @TextField({ optional: true })
  reportId?: string;

  @TextField({ optional: true })
  handlerId?: string;

  @TextField({ optional: true, description: "Part of a producer's identifier or name." })
  search?: string;

  @ChoiceField(CHECK_SORTS, { optional: true })
  sort?: (typeof CHECK_SORTS)[number];

  @BooleanField({ optional: true })
  descending?: boolean;
}
