import { indexBy, type Exact } from '@milkpool/figures';
import table from './data/counties.json';

/** A county, parish or independent city of the 48 contiguous states and the District of Columbia. */
export interface County {
  fips: string;
  /** `TX` */
  state: string;
  name: string;
  /** § 1000.52, through May 2025. */
  differential: Exact;
  /** §§ 1005.51(b), 1006.51(b) and 1007.51(b), through May 2025. */
  adjustment: Exact | null;
}

type Row = [fips: string, state: string, name: string, differential: Exact, adjustment?: Exact];

export const COUNTIES: readonly County[] = (table.counties as Row[]).map(
  ([fips, state, name, differential, adjustment]) => ({
    fips,
    state,
    name,
    differential,
    adjustment: adjustment ?? null,
  }),
);

/** Counties that were renamed and recoded, which the regulation went on listing the old way. */
const RECODED = [
  { fips: '12086', formerFips: '12025', state: 'FL', formerName: 'Dade' },
  { fips: '46102', formerFips: '46113', state: 'SD', formerName: 'Shannon' },
];

const BY_FIPS = indexBy(COUNTIES, (county) => county.fips);

/** The code in use today, for a county that has had two. */
export function currentFips(fips: string): string {
  return RECODED.find(({ formerFips }) => formerFips === fips)?.fips ?? fips;
}

export function countyByFips(fips: string): County | undefined {
  return BY_FIPS.get(currentFips(fips));
}

/** `Dallas, TX`, or the code itself where the county is unknown. */
export function countyName(fips: string): string {
  const county = countyByFips(fips);
  return county ? `${county.name}, ${county.state}` : fips;
}

/** The same for `St. Mary's County`, `SAINT MARYS` and `StMarys`. */
function spelling(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\s(county|parish)\s*$/, '')
    .replace(/\bsaint(e?)\b/, 'st$1')
    .replace(/[^a-z]/g, '');
}

function nameKey(state: string, name: string): string {
  return `${state.trim().toUpperCase()} ${spelling(name)}`;
}

const FIPS_BY_NAME = new Map([
  ...COUNTIES.map(({ state, name, fips }) => [nameKey(state, name), fips] as const),
  ...RECODED.map(({ state, formerName, fips }) => [nameKey(state, formerName), fips] as const),
]);

/** By postal abbreviation and name. An independent city needs its `City` only where a county shares the name. */
export function countyByName(state: string, name: string): County | undefined {
  const fips = FIPS_BY_NAME.get(nameKey(state, name)) ?? FIPS_BY_NAME.get(nameKey(state, `${name} City`));
  return fips === undefined ? undefined : BY_FIPS.get(fips);
}

/** Counties for what someone typed: the start of a code, a state, part of a name, or `name, state`. */
export function searchCounties(text: string): County[] {
  const query = text.trim();
  if (/^\d+$/.test(query)) return COUNTIES.filter(({ fips }) => fips.startsWith(currentFips(query)));
  const [, name = '', state = ''] = /^(?:(.*)[,\s])?([a-z]{2})$/i.exec(query) ?? [];
  const inState = COUNTIES.filter((county) => county.state === state.toUpperCase());
  const [counties, wanted] =
    inState.length > 0 ? [inState, spelling(name.replace(/,$/, ''))] : [COUNTIES, spelling(query)];
  return counties.filter((county) => spelling(county.name).includes(wanted));
}
