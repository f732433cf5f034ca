import { z } from 'zod';
import { isDate, isMonth } from './calendar';
import { dec } from './decimal';
import { inputProblem } from './input-problems';
import type { Step } from './line';
import { blocking, Refusal } from './refusal';

export interface CalculatorAnswer {
  steps: Step[];
}

/** A piece of law that can be run alone: a `milkpool calc` name, an API route and a form. */
export interface Calculator<Answer extends CalculatorAnswer = CalculatorAnswer> {
  name: string;
  title: string;
  /** The text that it follows. */
  law: string;
  /** Forms are drawn from this schema, so each field has a title. */
  input: z.ZodType;
  example: unknown;
  run(input: unknown): Answer;
}

export function defineCalculator<Schema extends z.ZodType, Answer extends CalculatorAnswer>(definition: {
  name: string;
  title: string;
  law: string;
  input: Schema;
  example: z.input<Schema>;
  calculate: (input: z.output<Schema>) => Answer;
}): Calculator<Answer> {
  const { calculate, ...description } = definition;
  return {
    ...description,
    run(input: unknown): Answer {
      const parsed = definition.input.safeParse(input, { error: inputProblem });
      if (parsed.success) return calculate(parsed.data);
      const findings = parsed.error.issues.map((issue) =>
        blocking('invalid-field', issue.message, { column: z.core.toDotPath(issue.path) || 'input' }),
      );
      const problems = findings.map(({ column, message }) => `${column}: ${message}`);
      throw new Refusal(`${definition.name} cannot use this input. ${problems.join('; ')}.`, findings);
    },
  };
}

export type DecimalField = z.ZodType<string, string | number>;

/** Leaves a missing field to be reported as required. */
function unlessMissing(message: string): { error: (issue: { input?: unknown }) => string | undefined } {
  return { error: ({ input }) => (input === undefined ? undefined : message) };
}

function calendarField(
  title: string,
  format: string,
  allowed: (text: string) => boolean,
  example: string,
): z.ZodString {
  const message = `must be a ${format}, written like "${example}"`;
  return z.string(unlessMissing(message)).refine(allowed, message).meta({ title, format });
}

function decimalField(title: string, allowed: (text: string) => boolean, demand: string): DecimalField {
  const message = `must be ${demand}, written like "12.50"`;
  // A JSON number of up to 15 digits prints back as it was typed; a longer one may already have lost digits.
  const typedNumber = z.number().refine((value) => String(value).replace(/\D/g, '').length <= 15, message);
  return z
    .union([z.string(), typedNumber], unlessMissing(message))
    .transform((value) => String(value).trim())
    .refine((text) => /^-?\d{1,18}(\.\d{1,18})?$/.test(text) && allowed(text), message)
    .meta({ title, format: 'decimal' });
}

/** Input fields for calculators. Decimals come out as exact text. */
export const field = {
  signed: (title: string): DecimalField => decimalField(title, () => true, 'a decimal'),
  decimal: (title: string): DecimalField => decimalField(title, (text) => dec(text).gte(0), 'zero or more'),
  positive: (title: string): DecimalField => decimalField(title, (text) => dec(text).gt(0), 'more than zero'),
  money: (title: string): DecimalField =>
    decimalField(
      title,
      (text) => dec(text).gte(0) && dec(text).decimalPlaces() <= 2,
      'dollars and cents, not negative',
    ),
  date: (title: string): z.ZodString => calendarField(title, 'date', isDate, '2025-03-09'),
  month: (title: string): z.ZodString => calendarField(title, 'month', isMonth, '2025-03'),
};
