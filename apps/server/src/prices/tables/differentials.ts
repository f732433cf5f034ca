import { blocking, dec, formatCount, warning, type Exact, type Finding } from '@milkpool/figures';
import { countyByFips, countyByName, countyName, currentFips, NEW_COUNTY_TABLE_FROM } from '@milkpool/orders';
import { column, quoted, Unreadable, type RowReport, type ValuesOf } from '@milkpool/tables';
import { bookColumn, defineTable, type Sourced } from '../../intake';
import { countySheets } from './pasted-counties';

const PER_CWT = { unit: 'dollars', min: '0', max: '20', summed: false } as const;

const fips = column.fips({ label: 'County FIPS', aliases: ['fips', 'fips code', 'county code', 'county fips code'] });

const columns = {
  countyFips: fips.optional(),
  fromMonth: bookColumn.fromMonth,
  differential: column.money({
    ...PER_CWT,
    aliases: ['class 1 differential', 'class I differential', 'class I differential adjusted for location'],
    help: "The county's whole Class I differential, in dollars per hundredweight.",
  }),
  state: column
    .text({ aliases: ['st'], help: 'Two letters. With the name, it checks the code or stands in for it.' })
    .optional(),
  county: column.text({ aliases: ['county name', 'county/parish', 'county/parish/city'] }).optional(),
  southeasternAdjustment: column
    .money({ ...PER_CWT, help: 'Added to the differential. Only for a figure of § 1000.52 before June 2025.' })
    .optional(),
};

type Row = ValuesOf<typeof columns>;

/** The code as given; or else from the column `county`, which may hold a code or a name. */
function fipsOf({ countyFips, county, state }: Row): string | undefined {
  if (countyFips !== null) return currentFips(countyFips);
  const code = fips.read(county ?? '', 'point');
  return code instanceof Unreadable ? countyByName(state ?? '', county ?? '')?.fips : currentFips(code);
}

/** A row that repeats the old § 1000.52 table, state and all, does not repeal the adjustment that § .51(b) adds to it. */
function adjustmentKept({ state, fromMonth, differential }: Row, countyFips: string): Exact | null {
  const county = countyByFips(countyFips);
  const isOldTable = state !== null && fromMonth !== null && fromMonth < NEW_COUNTY_TABLE_FROM;
  return county && isOldTable && dec(differential).eq(county.differential) ? county.adjustment : null;
}

function checkCounty({ countyFips, state, county }: Row, report: RowReport<keyof Row>): void {
  if (countyFips === null) {
    const named = county === null ? 'No county is given' : `${quoted(county)} is not a known county`;
    return report.refuse('countyFips', `${named}. Give its five-digit FIPS code.`);
  }
  const known = countyByFips(countyFips);
  if (!known) return report.warn('countyFips', `${countyFips} is not a county of the shipped table. Check the code.`);
  const named = countyByName(state ?? '', county ?? '');
  if (named && named !== known) {
    report.warn(
      'countyFips',
      `${countyFips} is ${countyName(countyFips)}, and was taken so; ${countyName(named.fips)} is ${named.fips}.`,
    );
  }
}

export const differentialsTable = defineTable({
  name: 'differentials',
  fileNames: ['county-differentials', 'class-1-differentials', 'class-i-differentials'],
  title: 'Class I differentials',
  description: "Adds to the shipped county table of § 1000.52, and overrides it from a row's month.",
  columns,
  needsOneOf: [['countyFips', 'county']],
  replaces: { key: ['countyFips', 'fromMonth'] },
  handlersMay: 'see_all',
  sheets: countySheets,
  complete(row) {
    const countyFips = fipsOf(row);
    if (countyFips === undefined) return row;
    return {
      ...row,
      countyFips,
      southeasternAdjustment: row.southeasternAdjustment ?? adjustmentKept(row, countyFips),
    };
  },
  check: checkCounty,
});

/** What is true of a file as a whole, said once and not on each of 3,000 rows. */
export function countyTableFindings(added: readonly Sourced<Row>[]): Finding[] {
  const findings: Finding[] = [];
  const undated = added.find(({ state, county, fromMonth }) => state !== null && county !== null && fromMonth === null);
  if (undated) {
    const message = `A county table needs the month in which it takes effect. Give from_month a value, such as ${NEW_COUNTY_TABLE_FROM}.`;
    findings.push(blocking('county-table-undated', message, undated.source));
  }
  const adjusted = added.filter(({ southeasternAdjustment }) => southeasternAdjustment !== null);
  if (adjusted[0]) {
    const message = `The adjustments of §§ 1005.51 to 1007.51 are added to the figures of ${formatCount(adjusted.length, 'county', 'counties')}.`;
    findings.push(warning('southeastern-adjustments', message, { file: adjusted[0].source.file }));
  }
  return findings;
}
