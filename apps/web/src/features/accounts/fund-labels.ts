import type { Schema } from '../../api';

export type Fund = Schema<'FundLine'>['fund'];

export const FUND_LABELS: Record<Fund, string> = {
  producer_settlement: 'Producer-settlement',
  administrative: 'Administrative',
  marketing_service: 'Marketing service',
  delivery_credit: 'Delivery credit',
  transportation_credit: 'Transportation credit',
};
