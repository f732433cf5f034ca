import type { CheckTotals, ProducerCheck } from '@milkpool/orders';

export const TOTAL_COLUMNS: Record<keyof CheckTotals, string> = {
  reportId: 'report_id',
  producerId: 'producer_id',
  handlerId: 'handler_id',
  paidThrough: 'paid_through',
  pounds: 'pounds',
  butterfatLb: 'butterfat_lb',
  proteinLb: 'protein_lb',
  otherSolidsLb: 'other_solids_lb',
  scc: 'scc',
  gross: 'gross',
  partial: 'partial',
  marketingService: 'marketing_service',
  deductions: 'deductions',
  overpaid: 'overpaid',
  marginPremium: 'margin_premium',
  final: 'final',
};

/** Where each part of a check is kept in `producer_checks`. */
export const CHECK_COLUMNS: Record<keyof ProducerCheck, string> = {
  ...TOTAL_COLUMNS,
  grossLines: 'gross_lines',
  lessLines: 'less_lines',
};

export function selectList(columns: Record<string, string>): string {
  return Object.entries(columns)
    .map(([key, column]) => `${column} AS "${key}"`)
    .join(', ');
}
