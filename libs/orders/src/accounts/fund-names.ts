import type { Fund } from '../month';

export const FUND_NAMES: Record<Fund, string> = {
  producer_settlement: 'Producer-settlement fund',
  administrative: 'Administrative fund',
  marketing_service: 'Marketing service fund',
  delivery_credit: 'Delivery credit fund',
  transportation_credit: 'Transportation credit fund',
};
