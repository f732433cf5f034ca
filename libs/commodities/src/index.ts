import type { Calculator } from '@milkpool/figures';
import { elsCottonPayment } from './cotton/els-payment';
import { cottonLoanRepayment } from './cotton/loan-repayment';
import { cottonWorldPrice } from './cotton/world-price';
import { cropSubsidy } from './crops/crop-subsidy';
import { fxFixing } from './currency/fx-fixing';
import { leanHogIndex } from './hogs/lean-hog-index';

export const commodityCalculators: readonly Calculator[] = [
  leanHogIndex,
  fxFixing,
  cropSubsidy,
  cottonWorldPrice,
  cottonLoanRepayment,
  elsCottonPayment,
];
