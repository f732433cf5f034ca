import type { Calculator } from '@milkpool/figures';
import { z } from 'zod';

type Schema = z.core.JSONSchema.JSONSchema;

/** One input of a calculator, as a form draws it. */
export interface InputField {
  name: string;
  title: string;
  kind: 'text' | 'decimal' | 'integer' | 'date' | 'month' | 'flag' | 'choice' | 'group' | 'list';
  required: boolean;
  /** What is taken when it is left out. */
  fallback?: string | number | boolean;
  choices?: (string | number)[];
  /** The members of a group. */
  fields?: InputField[];
  /** What a list holds. */
  item?: InputField;
}

const FORMATS = ['decimal', 'date', 'month'] as const;

function asSchema(schema: unknown): Schema {
  return typeof schema === 'object' && schema !== null ? (schema as Schema) : {};
}

function choicesOf(schema: Schema): (string | number)[] {
  const values = schema.enum ?? (schema.anyOf ?? [schema]).map((option) => option.const);
  return values.filter((value) => typeof value === 'string' || typeof value === 'number');
}

function shapeOf(schema: Schema, title: string): Pick<InputField, 'kind' | 'choices' | 'fields' | 'item'> {
  const format = FORMATS.find((each) => each === schema.format);
  if (format) return { kind: format };
  const choices = choicesOf(schema);
  if (choices.length > 0) return { kind: 'choice', choices };
  switch (schema.type) {
    case 'object':
      return { kind: 'group', fields: membersOf(schema) };
    case 'array':
      return { kind: 'list', item: fieldOf('', { title, ...asSchema(schema.items) }, true) };
    case 'boolean':
      return { kind: 'flag' };
    case 'integer':
      return { kind: 'integer' };
    case 'string':
      return { kind: 'text' };
    default:
      throw new TypeError(`No form field can be drawn for "${title}".`);
  }
}

function fieldOf(name: string, schema: Schema, required: boolean): InputField {
  const { title = name, default: fallback } = schema;
  const plain = typeof fallback === 'string' || typeof fallback === 'number' || typeof fallback === 'boolean';
  return { name, title, required, ...(plain && { fallback }), ...shapeOf(schema, title) };
}

function membersOf({ properties = {}, required = [] }: Schema): InputField[] {
  return Object.entries(properties).map(([name, schema]) => fieldOf(name, asSchema(schema), required.includes(name)));
}

/** Read from the schema that checks the input, so that a form cannot drift from it. */
export function inputFields(calculator: Calculator): InputField[] {
  return membersOf(z.toJSONSchema(calculator.input, { io: 'input' }));
}
