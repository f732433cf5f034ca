import type { Month } from '@milkpool/figures';
import type { OrderNumber } from '../../ui';

export interface Period {
  order: OrderNumber;
  month: Month;
}
