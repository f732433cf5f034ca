import type { IsoDate } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { ChoiceField, DateField, IntegerField, OrderField, PageQuery, TextField } from '../http';
import { PARTY_KINDS, type PartyKind } from './search';

export class LogQuery extends PageQuery {
  @OrderField({ optional: true })
  order?: OrderNumber;

  @TextField({ optional: true, description: 'Part of who, what or why.' })
  search?: string;

  @DateField({ optional: true, description: 'A day in UTC.' })
  from?: IsoDate;

  @DateField({ optional: true, description: 'A day in UTC.' })
  through?: IsoDate;
}

export class VerifyBody {
  @TextField({ optional: true, description: 'A head of the hash chain that was kept elsewhere.' })
  head?: string;
}

export class ComparisonQuery {
  @IntegerField({ optional: true, min: 1, description: 'By default, the revision before `to`.' })
  from?: number;

  @IntegerField({ optional: true, min: 1, description: 'By default, the latest revision.' })
  to?: number;
}

export class PartySearchQuery {
  @TextField({ description: 'Part of an identifier or name.' })
  text!: string;
}

export class PartyMonthsQuery extends PageQuery {
  @ChoiceField(PARTY_KINDS)
  kind!: PartyKind;

  @TextField()
  party!: string;
}
