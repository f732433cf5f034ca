import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '../support';

// Two pools that market administrators published: the Upper Midwest's for October 2024, and the Mideast's for January
// 2017. Handlers' reports are confidential, so each is rebuilt here from the published market totals: milk is split
// between the base county and one other so that the location totals come out, and between two cell counts likewise.

type Milk = [pounds: number, butterfat: number, protein: number, otherSolids: number, scc: number];
type Plant = [use: number, county: string, ...milk: Milk[]];

interface PublishedPool {
  order: number;
  month: string;
  plants: Plant[];
  /** Published totals that no rebuilt report can give rise to. */
  otherLines: [amount: string, reason: string][];
  fundBalance: string;
}

export const UPPER_MIDWEST: PublishedPool = {
  order: 30,
  month: '2024-10',
  plants: [
    [1, '17031', [20169561, 412317, 685092, 1190574, 171], [1548574, 31657, 52602, 91412, 162]],
    [1, '27053', [135400194, 2767920, 4599104, 7992448, 171], [10395726, 212520, 353111, 613652, 162]],
    [2, '27053', [139413821, 8101009, 4573920, 7948704, 171], [34296653, 1992914, 1125224, 1955434, 162]],
    [3, '27053', [645949771, 25464530, 21498481, 37603946, 171], [158907595, 6264487, 5288763, 9250803, 162]],
    [3, '17031', [245465014, 9676689, 8169560, 14289717, 171], [60385895, 2380539, 2009763, 3515386, 162]],
    [4, '17031', [134323723, 9839626, 4323450, 7513425, 171], [33044458, 2420624, 1063604, 1848354, 162]],
  ],
  otherLines: [
    ['50320.54', 'Overage'],
    ['-77935.14', 'Inventory reclassified'],
    ['-14465.40', 'Transportation credit'],
  ],
  fundBalance: '2036190.02',
};

export const MIDEAST: PublishedPool = {
  order: 33,
  month: '2017-01',
  plants: [
    [1, '39035', [400890716, 7593840, 13032225, 23498912, 174], [16945424, 320988, 550869, 993319, 162]],
    [1, '26081', [135449564, 2565729, 4403216, 7939617, 174], [5725376, 108467, 186125, 335611, 162]],
    [2, '26081', [76898200, 4597695, 2394540, 4317697, 185], [282002259, 16860752, 8781322, 15833961, 174]],
    [3, '26081', [49002872, 1733611, 1572522, 2823096, 185], [179704084, 6357547, 5766786, 10352908, 174]],
    [3, '39035', [62904358, 2225419, 2018625, 3623970, 185], [230683828, 8161098, 7402752, 13289899, 174]],
    [4, '39035', [64689290, 3675921, 2022097, 3646136, 185], [237229557, 13480424, 7415496, 13371177, 174]],
  ],
  otherLines: [
    ['16969.62', 'Overage'],
    ['114051.65', 'Inventory and other source milk'],
  ],
  fundBalance: '1580000.00',
};

export function bookOf({ order, month, plants: described, otherLines, fundBalance }: PublishedPool) {
  const folder = tempFolder();
  const write = (table: string, header: string, rows: unknown[][]) =>
    writeFileSync(join(folder, `${table}.csv`), [header, ...rows.map((row) => row.join())].join('\n'));
  const plants = described.map(([use, county, ...milk], index) => ({ id: `${order}-${index}`, use, county, milk }));
  const farms = plants.flatMap(({ id, milk }) =>
    milk.map((tests, index) => ({ id: `${id}-${index}`, plantId: id, tests })),
  );
  const total = (milk: Milk[], column: number) => milk.reduce((sum, each) => sum + each[column], 0);

  write('handlers', 'handler_id,name,kind', [['ALL', 'All handlers', 'proprietary']]);
  write(
    'plants',
    'plant_id,name,kind,county_fips,handler_id,order',
    plants.map(({ id, use, county }) => [
      id,
      `Class ${use} plants`,
      use === 1 ? 'distributing' : 'supply',
      county,
      'ALL',
      order,
    ]),
  );
  write(
    'producers',
    'producer_id,name',
    farms.map(({ id }) => [id, 'A group of farms']),
  );
  write(
    'deliveries',
    'date,order,producer_id,handler_id,plant_id,pounds,butterfat_lb,protein_lb,other_solids_lb,scc',
    farms.map(({ id, plantId, tests }) => [`${month}-28`, order, id, 'ALL', plantId, ...tests]),
  );
  write(
    'reports',
    'month,order,report_id,item,form,class,pounds,butterfat_lb',
    plants.map(({ id, use, milk }) => [
      month,
      order,
      id,
      ...(use === 1 ? ['route', 'packaged', ''] : ['used', '', use]),
      total(milk, 0),
      total(milk, 1),
    ]),
  );
  write(
    'adjustments',
    'month,order,report_id,amount,reason',
    otherLines.map((line) => [month, order, plants[0].id, ...line]),
  );
  write(
    'settings',
    'month,order,name,value',
    Object.entries({ fund_balance: fundBalance, admin_rate: '0.03', marketing_service_rate: '0.05' }).map((setting) => [
      month,
      order,
      ...setting,
    ]),
  );
  return folder;
}
