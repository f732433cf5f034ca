import { CREDIT_FUNDS, EXTENSION_SETTING, PRODUCTION_SETTING, SURCHARGE_SETTING } from '@milkpool/orders';
import { column } from '@milkpool/tables';
import type { SettingDefinition } from '../../intake';

export const CREDIT_SETTINGS: SettingDefinition[] = [
  {
    name: CREDIT_FUNDS.transportation.balanceSetting,
    help: "The transportation credit fund's balance before the first month.",
    value: column.money({ min: '0' }),
    holds: 'until_changed',
  },
  {
    name: CREDIT_FUNDS.transportation.milesSetting,
    help: 'The percentage of the miles from a farm that a transportation credit leaves out, where it is not 15.',
    value: column.percent(),
    holds: 'until_changed',
  },
  {
    name: PRODUCTION_SETTING,
    help: "The most of a farm's March to May production that may have been pooled, where it is not 50 percent.",
    value: column.percent(),
    holds: 'until_changed',
  },
  {
    name: EXTENSION_SETTING,
    help: 'Yes where transportation credits are extended to this February or June.',
    value: column.choice(['yes', 'no']),
    holds: 'for_its_month',
  },
  {
    name: SURCHARGE_SETTING,
    help: "Florida's temporary Class I increase per hundredweight, where it is reduced for the month.",
    value: column.decimal({ unit: 'dollars', min: '0', max: '1', leastPlaces: 2 }),
    holds: 'for_its_month',
  },
];
