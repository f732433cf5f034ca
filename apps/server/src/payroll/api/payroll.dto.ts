import type { Exact, IsoDate } from '@milkpool/figures';
import { PAYDAYS, type Payday } from '@milkpool/orders';
import {
  BooleanField,
  ChoiceField,
  DateField,
  IdField,
  MoneyField,
  OrderMonthParams,
  ReasonField,
  TextField,
} from '../../http';

export class PayrollParams extends OrderMonthParams {
  @TextField()
  handlerId!: string;

  @ChoiceField(PAYDAYS)
  payment!: Payday;
}

export class PayrollQuery {
  @IdField({ optional: true, description: 'An earlier run than the latest.' })
  run?: number;

  @BooleanField({ optional: true, description: 'What a run made now would come to.' })
  preview?: boolean;
}

export class PayRunBody {
  @MoneyField({ optional: true, description: 'How much of the fund’s shortfall to pass on to producers.' })
  reduction?: Exact;

  @MoneyField({ optional: true, description: 'The total that was looked over. Any other is refused.' })
  expected?: Exact;

  @ReasonField({ optional: true, description: 'Why an earlier run is replaced.' })
  reason?: string;
}

export class PayrollCheckQuery {
  @TextField({ optional: true })
  handlerId?: string;

  @DateField({ optional: true, description: 'Today by default.' })
  asOf?: IsoDate;
}
