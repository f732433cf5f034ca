import { column, type Column } from '@milkpool/tables';

/** A figure that a market administrator sets for an order. */
export interface SettingDefinition {
  name: string;
  help: string;
  /** Its kind and range. */
  value: Column<string>;
  holds: 'until_changed' | 'for_its_month';
}

/** Dollars per hundredweight. A rate over a dollar was written in cents. */
const rate = column.decimal({ unit: 'dollars', min: '0', max: '1', leastPlaces: 2 });

export const BUILT_IN_SETTINGS: SettingDefinition[] = [
  {
    name: 'fund_balance',
    help: "The producer-settlement fund's unobligated balance before the first month.",
    value: column.money(),
    holds: 'until_changed',
  },
  {
    name: 'fund_addition',
    help: 'What the fund adds to the pool, where that is more than half its unobligated balance.',
    value: column.money({ min: '0' }),
    holds: 'for_its_month',
  },
  { name: 'admin_rate', help: 'The administrative assessment per hundredweight.', value: rate, holds: 'until_changed' },
  {
    name: 'marketing_service_rate',
    help: 'The marketing service deduction per hundredweight.',
    value: rate,
    holds: 'until_changed',
  },
  {
    name: 'class1_estimate_skim_pct',
    help: "The announced estimate of the market's Class I use of skim milk.",
    value: column.percent(),
    holds: 'until_changed',
  },
  {
    name: 'class1_estimate_butterfat_pct',
    help: "The announced estimate of the market's Class I use of butterfat.",
    value: column.percent(),
    holds: 'until_changed',
  },
  {
    name: 'previous_uniform_price',
    help: 'The uniform price of the month before, where that month is not in the system.',
    value: column.decimal({ unit: 'dollars', min: '1', max: '100', leastPlaces: 2 }),
    holds: 'for_its_month',
  },
  {
    name: 'delivery_credit_rate',
    help: 'The assessment for distributing plant delivery credits per hundredweight.',
    value: rate,
    holds: 'until_changed',
  },
  {
    name: 'delivery_credit_mileage_pct',
    help: 'The percentage of the miles that a delivery credit pays for.',
    value: column.percent(),
    holds: 'until_changed',
  },
  {
    name: 'delivery_credit_balance',
    help: "The delivery credit fund's balance before the first month.",
    value: column.money({ min: '0' }),
    holds: 'until_changed',
  },
  {
    name: 'transportation_credit_rate',
    help: 'The assessment for transportation credits per hundredweight.',
    value: rate,
    holds: 'until_changed',
  },
  {
    name: 'announced_on',
    help: "The day the month's price was announced.",
    value: column.date(),
    holds: 'for_its_month',
  },
];
