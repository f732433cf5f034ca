import type { Schema } from '../../api';

export type Regime = Schema<'DebtSummary'>['regime'];

/** `start` names the date from which the regime counts. */
export const REGIMES: Record<Regime, { label: string; law: string; start: string }> = {
  'usda-debt': { label: 'Debt to USDA', law: '7 CFR 3.17', start: 'Date of delinquency' },
  'prompt-payment': { label: 'Prompt Payment', law: '5 CFR 1315.10', start: 'Due date' },
  'ccc-debt': { label: 'Debt to CCC', law: '7 CFR 1403.9', start: 'Date of delinquency' },
  'ccc-guarantee': { label: 'CCC guarantee', law: '7 CFR 1493.180', start: 'Claim received' },
  'cbp-bill': { label: 'CBP bill', law: '19 CFR 24.3a', start: 'Bill date' },
};

export const DIRECTIONS = { receivable: 'Owed by the handler', payable: 'Owed to the handler' };
