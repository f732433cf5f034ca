import type { Calculator } from '@milkpool/figures';
import { cbpBillCalculator } from './cbp-bill';
import { cccGuaranteeCalculator } from './ccc-guarantee';
import { cccDebtCalculator, usdaDebtCalculator } from './delinquent-debts';
import { promptPaymentCalculator } from './prompt-payment';

export const interestCalculators: Calculator[] = [
  promptPaymentCalculator,
  usdaDebtCalculator,
  cccDebtCalculator,
  cccGuaranteeCalculator,
  cbpBillCalculator,
];
