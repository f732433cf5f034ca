import { describeFinding, Refusal } from '@milkpool/figures';
import { fileOfBytes } from '@milkpool/tables';
import type { Actor } from '../../apps/server/src/core';
import { Files, Imports, type ImportOptions } from '../../apps/server/src/intake';
import type { TestApp } from '../support';

type App = Pick<TestApp, 'get' | 'write'>;

/** Made up. Plant D2 passes from H2 to H1 in 2025. */
export const REGISTRY = {
  'handlers.csv':
    'handler_id,name,kind\nH1,Aspen Dairy,proprietary\nH2,Birch Foods,proprietary\nC1,Cedar Cooperative,co-op\n',
  'plants.csv': [
    'plant_id,name,kind,county_fips,handler_id,order,from_month',
    'D1,Aspen Plant,distributing,48113,H1,Southwest,',
    'D2,Birch Plant,distributing,48113,H2,1126,',
    'D2,Birch Plant,distributing,48113,H1,126,Jan-25',
    'F1,Gulf Plant,distributing,12057,H2,6,',
    'N1,Cheese Plant,nonpool,4013,,,',
  ].join('\n'),
  'producers.csv':
    'producer_id,name\n00101,Ash Farm\n00108,Elm Farm\n00123,Oak Farm\n123,Pine Farm\n007,Fir Farm\n0007,Yew Farm\n',
};

const DELIVERIES = 'date,order,producer_id,handler_id,plant_id,pounds,butterfat_pct,protein_pct,other_solids_pct,scc';

export const deliveries = (...rows: string[]) => [DELIVERIES, ...rows, ''].join('\n');

export const pickup = (
  date: string,
  pounds: number | string,
  { producer = '00101', handler = 'H1', plant = 'D1' } = {},
) => `${date},126,${producer},${handler},${plant},${pounds},4,3,5.75,200`;

export const reports = (...rows: string[]) =>
  ['month,order,report_id,item,form,class,pounds,butterfat_lb', ...rows, ''].join('\n');

export const route = (month: string, reportId: string, pounds: number) =>
  `${month},126,${reportId},route,packaged,,${pounds},20`;

export function importInto(
  app: App,
  files: Record<string, string | Buffer>,
  options: Partial<ImportOptions> = {},
  actor?: Actor,
) {
  return app.write(async (ctx) => {
    const given = Object.entries(files).map(([name, content]) => fileOfBytes(name, Buffer.from(content)));
    const stored = await app.get(Files).store(ctx, given);
    const result = await app.get(Imports).import(ctx, stored, { origin: 'command', ...options });
    await app.get(Files).release(ctx, stored);
    return result;
  }, actor);
}

/** The findings of the refusal that the work must end in. */
export async function refusalOf(work: Promise<unknown>) {
  const error = await work.then(
    () => new Error('It was not refused.'),
    (thrown: unknown) => thrown,
  );
  if (!(error instanceof Refusal)) throw error;
  return error.findings.length > 0 ? error.findings.map(describeFinding) : [error.message];
}
