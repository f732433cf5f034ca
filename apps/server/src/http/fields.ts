import { applyDecorators } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import { isDate, isMonth } from '@milkpool/figures';
import { ORDER_NUMBERS } from '@milkpool/orders';
import { Transform, Type } from 'class-transformer';
import { isObject, IsOptional, ValidateBy, ValidateNested } from 'class-validator';

// Each decorator checks one property of a DTO, converts it from the text of an address, and documents it in OpenAPI.

export interface FieldOptions {
  /** May be left out. Null and empty text count as left out. */
  optional?: boolean;
  /** A list of such values. */
  list?: boolean;
  description?: string;
}

interface FieldKind {
  schema: ApiPropertyOptions;
  /** Completes "must be …". */
  expected: string;
  accepts: (value: unknown) => boolean;
  fromText?: (text: string) => unknown;
}

const LARGEST_INTEGER = 2 ** 31 - 1;
const LONGEST_LIST = 50_000;

function field(kind: FieldKind, { optional = false, list = false, description }: FieldOptions): PropertyDecorator {
  const convert = (value: unknown): unknown => (typeof value === 'string' ? (kind.fromText?.(value) ?? value) : value);
  const read = ({ value }: { value: unknown }): unknown => {
    if (optional && (value === null || value === '')) return undefined;
    if (!list) return convert(value);
    const values = typeof value === 'string' ? [value] : value;
    return Array.isArray(values) ? values.map(convert) : values;
  };
  const validate = (value: unknown): boolean =>
    list ? Array.isArray(value) && value.length <= LONGEST_LIST && value.every(kind.accepts) : kind.accepts(value);
  const defaultMessage = (): string => (list ? `must be a list, each ${kind.expected}` : `must be ${kind.expected}`);

  return applyDecorators(
    ApiProperty({
      ...kind.schema,
      required: !optional,
      isArray: list && kind.schema.type !== 'array',
      description,
    } as ApiPropertyOptions),
    Transform(read),
    ValidateBy({ name: 'field', validator: { validate, defaultMessage } }),
    ...(optional ? [IsOptional()] : []),
  );
}

function textThat(test: (text: string) => boolean): FieldKind['accepts'] {
  return (value) => typeof value === 'string' && test(value);
}

function wholeNumberFrom(text: string): number | undefined {
  return /^-?\d{1,15}$/.test(text) ? Number(text) : undefined;
}

/** Text that is not blank. Postgres cannot store a NUL or half a surrogate pair. */
export function TextField({ max = 200, ...options }: FieldOptions & { max?: number } = {}): PropertyDecorator {
  const accepts = textThat((text) => text.trim() !== '' && text.length <= max && !/[\0\p{Surrogate}]/u.test(text));
  return field(
    { schema: { type: String, maxLength: max }, expected: `text of 1 to ${max} characters`, accepts },
    options,
  );
}

/** Why a change was made, for the change log. */
export function ReasonField(options: FieldOptions = {}): PropertyDecorator {
  return TextField({ max: 1000, description: 'Why, for the change log.', ...options });
}

export function IntegerField(options: FieldOptions & { min?: number; max?: number } = {}): PropertyDecorator {
  const { min = 0, max = LARGEST_INTEGER } = options;
  const kind: FieldKind = {
    schema: { type: 'integer', minimum: min, maximum: max },
    expected: `a whole number from ${min} to ${max}`,
    accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
    fromText: wholeNumberFrom,
  };
  return field(kind, options);
}

export function IdField(options: FieldOptions = {}): PropertyDecorator {
  return IntegerField({ min: 1, ...options });
}

export function BooleanField(options: FieldOptions = {}): PropertyDecorator {
  const kind: FieldKind = {
    schema: { type: Boolean },
    expected: 'true or false',
    accepts: (value) => typeof value === 'boolean',
    fromText: (text) => (text === 'true' || text === 'false' ? text === 'true' : undefined),
  };
  return field(kind, options);
}

export function ChoiceField(
  choices: readonly string[] | readonly number[],
  options: FieldOptions = {},
): PropertyDecorator {
  const numeric = typeof choices[0] === 'number';
  const kind: FieldKind = {
    schema: { enum: [...choices] },
    expected: `one of ${choices.join(', ')}`,
    accepts: (value) => choices.some((choice) => choice === value),
    fromText: numeric ? wholeNumberFrom : undefined,
  };
  return field(kind, options);
}

export function OrderField(options: FieldOptions = {}): PropertyDecorator {
  return ChoiceField(ORDER_NUMBERS, options);
}

export function MonthField(options: FieldOptions = {}): PropertyDecorator {
  const schema = { type: String, example: '2025-03', pattern: '^\\d{4}-\\d{2}$' };
  const accepts = textThat((text) => isMonth(text) && isPlausibleYear(text));
  return field({ schema, expected: 'a month such as 2025-03', accepts }, options);
}

export function DateField(options: FieldOptions = {}): PropertyDecorator {
  const schema = { type: String, format: 'date', example: '2025-03-09' };
  const accepts = textThat((text) => isDate(text) && isPlausibleYear(text));
  return field({ schema, expected: 'a date such as 2025-03-09', accepts }, options);
}

function isPlausibleYear(dateOrMonth: string): boolean {
  return /^(19|20|21)/.test(dateOrMonth);
}

/** An exact decimal. It travels as text, since a JSON number may already have been rounded. */
export function DecimalField(options: FieldOptions & { places?: number; signed?: boolean } = {}): PropertyDecorator {
  const { places = 8, signed = false } = options;
  const pattern = `^${signed ? '-?' : ''}\\d{1,13}${places > 0 ? `(\\.\\d{1,${places}})?` : ''}$`;
  const example = places > 0 ? '1234.5' : '1234';
  const kind: FieldKind = {
    schema: { type: String, pattern, example },
    expected: `a figure such as "${example}", with at most ${places} decimal places${signed ? '' : ' and not negative'}`,
    accepts: textThat((text) => new RegExp(pattern).test(text)),
  };
  return field(kind, options);
}

/** Dollars and cents. */
export function MoneyField(options: FieldOptions & { signed?: boolean } = {}): PropertyDecorator {
  return DecimalField({ places: 2, ...options });
}

/** Another DTO. */
export function NestedField(dto: new () => object, options: FieldOptions = {}): PropertyDecorator {
  return applyDecorators(
    field({ schema: { type: dto }, expected: 'an object', accepts: isObject }, options),
    Type(() => dto),
    ValidateNested(),
  );
}

/** An object whose keys the service checks: the cells of a row, a calculator's inputs. */
export function ObjectField(options: FieldOptions = {}): PropertyDecorator {
  const one = { type: 'object', additionalProperties: true } as const;
  const schema: ApiPropertyOptions = options.list ? { type: 'array', items: one } : one;
  return field({ schema, expected: 'an object', accepts: isObject }, options);
}

/** Rows of text. */
export function CellsField({ mostRows, mostCells }: { mostRows: number; mostCells: number }): PropertyDecorator {
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.every((cell) => typeof cell === 'string');
  const kind: FieldKind = {
    schema: { type: 'array', maxItems: mostRows, items: { type: 'array', items: { type: 'string' } } },
    expected: `at most ${mostRows} rows and ${mostCells} cells, each row a list of text`,
    accepts: (rows) =>
      Array.isArray(rows) && rows.length <= mostRows && rows.every(isRow) && rows.flat().length <= mostCells,
  };
  return field(kind, {});
}
