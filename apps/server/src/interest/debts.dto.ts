import type { Exact, IsoDate } from '@milkpool/figures';
import { RATE_SERIES, REGIMES, type RateSeries, type RegimeName } from '@milkpool/interest';
import {
  BooleanField,
  ChoiceField,
  DateField,
  DecimalField,
  IntegerField,
  MoneyField,
  OrderParams,
  ReasonField,
  TextField,
} from '../http';
import { DEBT_EVENTS, DIRECTIONS, type DebtEventKind, type Direction } from './tables';

const optional = true;

export class DebtParams extends OrderParams {
  @TextField() debtId!: string;
}

export class DebtQuery {
  @DateField({ optional, description: 'Today by default.' }) asOf?: IsoDate;
}

export class DebtsQuery extends DebtQuery {
  @TextField({ optional }) handlerId?: string;
}

export class DebtBody {
  @TextField() debtId!: string;
  @TextField() handlerId!: string;
  @TextField() description!: string;
  @ChoiceField(DIRECTIONS, { optional }) direction?: Direction;
  @ChoiceField(REGIMES) regime!: RegimeName;
  @MoneyField() amount!: Exact;
  @DateField() due!: IsoDate;
  @DateField({ optional, description: 'When it enters the account; by default, when it is due.' }) date?: IsoDate;
  @DecimalField({ optional, description: 'In place of the published rate.' }) ratePct?: Exact;
  @DecimalField({ optional }) penaltyPct?: Exact;
  @IntegerField({ optional }) waiverDays?: number;
  @BooleanField({ optional }) cccLoan?: boolean;
  @BooleanField({ optional }) governmentDebtor?: boolean;
  @BooleanField({ optional }) scheduleAgreed?: boolean;
  @BooleanField({ optional }) wrongDiscount?: boolean;
  @DateField({ optional }) bankDetailsCorrected?: IsoDate;
  @DateField({ optional }) claimFiled?: IsoDate;
}

export class DebtEventBody {
  @ChoiceField(DEBT_EVENTS) event!: DebtEventKind;
  @DateField({ optional, description: 'Today by default.' }) date?: IsoDate;
  @MoneyField({ optional, description: 'A waiver without one forgives all charges so far.' }) amount?: Exact;
  @TextField({ optional }) reference?: string;
  @ReasonField({ optional, description: 'A waiver needs one.' }) reason?: string;
  @DecimalField({ optional, description: 'Of a new agreement.' }) ratePct?: Exact;
  @DateField({ optional, description: 'The last day of a dispute.' }) through?: IsoDate;
}

export class DebtAccrualBody {
  @DateField({ optional, description: 'Today by default.' }) through?: IsoDate;
}

export class InterestRatesQuery {
  @ChoiceField(RATE_SERIES, { optional }) series?: RateSeries;
}
