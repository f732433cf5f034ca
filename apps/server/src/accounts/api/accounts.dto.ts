import type { Exact, IsoDate, Month } from '@milkpool/figures';
import { FUNDS, type Fund } from '@milkpool/orders';
import {
  ChoiceField,
  DateField,
  MoneyField,
  MonthField,
  OrderParams,
  PageQuery,
  ReasonBody,
  TextField,
} from '../../http';

const AS_OF = { optional: true, description: 'The end of this day; today by default.' };

export class AsOfQuery {
  @DateField(AS_OF) asOf?: IsoDate;
}

export class HandlerAccountParams extends OrderParams {
  @TextField() handlerId!: string;
}

export class HandlerAccountQuery extends AsOfQuery {
  @DateField({ optional: true, description: 'Leaves out whatever was recorded after this day.' }) knownOn?: IsoDate;
}

export class JournalQuery extends PageQuery {
  @DateField(AS_OF) asOf?: IsoDate;
}

export class PaymentsQuery extends PageQuery {
  @TextField({ optional: true }) handlerId?: string;
}

export class PaymentBody {
  @TextField() handlerId!: string;
  @DateField() date!: IsoDate;
  @MoneyField({ signed: true, description: 'Positive: received from the handler.' }) amount!: Exact;
  @TextField({ description: "A check or transfer number, unique among the handler's payments." }) reference!: string;
  @ChoiceField(FUNDS, { optional: true, description: 'Where the payer names one.' }) fund?: Fund;
}

export class LateChargesBody {
  @DateField({ optional: true, description: 'Today by default, and never later.' }) through?: IsoDate;
}

export class PayoutsQuery {
  @DateField({ optional: true, description: 'Today by default.' }) date?: IsoDate;
}

export class PayoutsBody {
  @DateField() date!: IsoDate;
  @MoneyField({ optional: true, description: 'Refuses to pay any other total.' }) expected?: Exact;
}

export class UnclaimedBody {
  @TextField() handlerId!: string;
  @TextField() producerId!: string;
  @MonthField({ description: 'The month of the milk.' }) month!: Month;
  @DateField() date!: IsoDate;
  @MoneyField() amount!: Exact;
  @TextField() reference!: string;
}

export class UnclaimedReleaseBody extends ReasonBody {
  @DateField() date!: IsoDate;
  @TextField({ optional: true, description: 'Without one, the money goes back to the handler.' }) claimant?: string;
}
