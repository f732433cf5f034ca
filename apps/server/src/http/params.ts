import type { Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { IdField, MonthField, OrderField, ReasonField } from './fields';

export class IdParams {
  @IdField()
  id!: number;
}

export class OrderParams {
  @OrderField()
  order!: OrderNumber;
}

export class OrderMonthParams extends OrderParams {
  @MonthField()
  month!: Month;
}

export class ReasonBody {
  @ReasonField()
  reason!: string;
}
