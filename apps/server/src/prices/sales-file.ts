import { blocks, formatCount, Refusal, type Finding } from '@milkpool/figures';
import {
  GRADES,
  PACKAGES,
  priceSurvey,
  saleFaults,
  SURVEYED_PRODUCTS,
  TRAITS,
  type PriceSurvey,
  type Sale,
  type Trait,
} from '@milkpool/orders';
import {
  column,
  listed,
  looseName,
  quoted,
  readTable,
  type TableFile,
  type TableLayout,
  type ValuesOf,
} from '@milkpool/tables';
import { productPrice } from './tables/columns';

// A manufacturer's sales are confidential (§ 1170.12), so this table is read and never filed in the book.

const SPELLINGS: Record<string, string[]> = {
  block: ['blocks', '40 lb block', 'cheddar block'],
  barrel: ['barrels', '500 lb barrel', 'cheddar barrel'],
  whey: ['dry whey'],
  nonfat_dry_milk: ['nfdm', 'ndm'],
  wisconsin_state_brand: ['state brand'],
};

/** `extra` is also `Extra Grade`, and `box_25kg` is also `25 kg box`. */
function spellings(value: string): string[] {
  return [...(SPELLINGS[value] ?? []), `grade ${value}`, `${value} grade`, value.split('_').reverse().join(' ')];
}

const columns = {
  id: column.id({ header: 'sale_id', aliases: ['id', 'sale', 'invoice', 'invoice id'] }).optional(),
  product: column.choice(SURVEYED_PRODUCTS, { spellings }),
  date: column.date({ aliases: ['sale date', 'date sold', 'ship date', 'shipped'] }),
  pounds: column.pounds({ min: '0.01', aliases: ['weight', 'quantity'] }),
  price: productPrice({ aliases: ['price per lb', 'price per pound'] }),
  grade: column.choice(GRADES, { spellings }),
  package: column.choice(PACKAGES, { spellings, aliases: ['packaging'] }).optional(),
  madeOn: column.date({ aliases: ['make date', 'date made', 'manufactured'] }).optional(),
  priceSetOn: column.date({ aliases: ['price set', 'priced on'] }).optional(),
  moisturePct: column.percent({ aliases: ['moisture'] }).optional(),
  butterfatPct: column.percent({ aliases: ['butterfat'] }).optional(),
  color: column.text().optional(),
  packagingCost: column.decimal({ unit: 'dollars', min: '0' }).optional(),
  traits: column.text().optional(),
};

type SaleRow = ValuesOf<typeof columns>;

function traitsIn({ traits }: SaleRow): string[] {
  return (traits ?? '')
    .split(/[;,]/)
    .map((word) => word.trim())
    .filter(Boolean);
}

function traitNamed(word: string): Trait | undefined {
  return TRAITS.find((trait) => looseName(trait) === looseName(word));
}

function saleOf(row: SaleRow, id: string): Sale {
  const given = Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));
  const { product, date, pounds, price, grade } = row;
  return {
    id,
    product,
    date,
    pounds,
    price,
    grade,
    ...given,
    traits: traitsIn(row).flatMap((word) => traitNamed(word) ?? []),
  };
}

const salesLayout: TableLayout<typeof columns> = {
  name: 'sales',
  columns,
  check(row, report) {
    for (const word of traitsIn(row).filter((each) => !traitNamed(each))) {
      report.refuse('traits', `${quoted(word)} is not a trait. Write ${listed(TRAITS, 'or', TRAITS.length)}.`);
    }
    for (const { field, problem } of saleFaults(saleOf(row, ''))) report.refuse(field, `This cell ${problem}.`);
  },
};

export interface SurveyOfFile extends PriceSurvey {
  notices: Finding[];
}

/** § 1170.8, over a file of individual sales. */
export async function surveySalesFile(file: TableFile): Promise<SurveyOfFile> {
  const { rows, findings } = await readTable(file, salesLayout);
  const errors = findings.filter(blocks);
  if (errors.length > 0)
    throw new Refusal(`No price was worked out: ${formatCount(errors.length, 'error')} to correct.`, findings);
  if (rows.length === 0) throw new Refusal(`${file.name} has no sales under its header.`);
  return { ...priceSurvey(rows.map(({ number, values }) => saleOf(values, `row ${number}`))), notices: findings };
}
