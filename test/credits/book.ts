import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '../support';

// A made-up Southeast market. Both plants are in Fulton County (differential 3.80) and use all their milk in Class I.
// October 2024's mileage rate was 0.00775, and delivery credits pay 80% of the miles.
//   Farm A, Colquitt, GA (4.60), to D1:   200 × 80% × 0.00775        = 1.24 on 1,000 cwt = 1,240.00 for H1
//   Farm B, Hopkins, TX (3.00), to D2:    700 × 80% × 0.00775 − 0.80 = 3.54 on   500 cwt = 1,770.00 for C1
//   Farm T, Lancaster, PA (2.90), to D2:  800 × 85% × 0.00775 − 0.90 = 4.37 on   500 cwt = 2,185.00 for H2, transportation

export const csv = (...rows: string[]) => `${rows.join('\n')}\n`;

export function bookOf(files: Record<string, string>) {
  const folder = tempFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** `secondLoad` is the credit that H1 claims on the second of farm A's two loads. */
export function southeastMonth(month: string, secondLoad = 'delivery') {
  return {
    'deliveries.csv': csv(
      'date,order,producer_id,handler_id,plant_id,pounds,butterfat_pct,credit',
      `${month}-02,7,A,H1,D1,50000,4,delivery`,
      `${month}-04,7,A,H1,D1,50000,4,${secondLoad}`,
      `${month}-02,7,B,C1,D2,50000,4,delivery`,
      `${month}-02,7,T,H2,D2,50000,4,transportation`,
    ),
    'reports.csv': csv(
      'month,order,report_id,item,form,pounds,butterfat_lb',
      `${month},7,D1,route,packaged,100000,4000`,
      `${month},7,D2,route,packaged,100000,4000`,
    ),
  };
}

const settings = (month: string, order: number, values: Record<string, string>) => {
  const all = {
    fund_balance: '0',
    admin_rate: '0.05',
    marketing_service_rate: '0.05',
    previous_uniform_price: '25',
    ...values,
  };
  return csv(
    'month,order,name,value',
    ...Object.entries(all).map(([name, value]) => `${month},${order},${name},${value}`),
  );
};

export const SOUTHEAST = {
  'handlers.csv': csv(
    'handler_id,name,kind',
    'H1,Aspen Dairy,proprietary',
    'H2,Birch Foods,proprietary',
    'C1,Cedar Cooperative,cooperative',
  ),
  'plants.csv': csv(
    'plant_id,name,kind,county_fips,handler_id,order',
    'D1,Aspen Plant,distributing,13121,H1,7',
    'D2,Birch Plant,distributing,13121,H2,7',
  ),
  'producers.csv': csv(
    'producer_id,name,county_fips,cooperative_id',
    'A,Ash Farm,13071,',
    'B,Box Farm,48223,C1',
    'T,Teak Farm,42071,',
  ),
  'settings.csv': settings('2024-10', 7, {
    delivery_credit_rate: '0.50',
    delivery_credit_mileage_pct: '80',
    delivery_credit_balance: '505',
    transportation_credit_rate: '0.60',
    transportation_credit_balance: '2000',
  }),
  ...southeastMonth('2024-10'),
};

export const DISTANCES = {
  'distances.csv': csv('origin,plant_id,miles', '13071,D1,200', '48223,D2,700', '42071,D2,800'),
};

/** Two Florida months of 1,000 cwt in Class I, which may each pay 90.00 of a 150.00 loss. */
export const HURRICANE = {
  'plants.csv': csv('plant_id,name,kind,county_fips,handler_id,order', 'F1,Gulf Plant,distributing,12057,H1,6'),
  'settings.csv': `${settings('2018-07', 6, {})}2018-08,6,hurricane_surcharge,0.06\n`,
  'deliveries.csv': csv(
    'date,order,producer_id,handler_id,plant_id,pounds,butterfat_pct',
    '2018-07-01,6,A,H1,F1,100000,4',
    '2018-08-01,6,A,H1,F1,100000,4',
  ),
  'reports.csv': csv(
    'month,order,report_id,item,form,pounds,butterfat_lb',
    '2018-07,6,F1,route,packaged,100000,4000',
    '2018-08,6,F1,route,packaged,100000,4000',
  ),
  'hurricane_costs.csv': csv(
    'order,handler_id,kind,incurred_on,proved_on,miles,cost',
    '6,H1,transportation,2017-09-09,2018-07-01,40,200',
  ),
};
