import type { z } from 'zod';
import { formatCount } from './format';

type Issue = z.core.$ZodRawIssue;

const WHOLE_NUMBER = 'a whole number, written without quotes';

/** Decimals are text, so the only numbers that a schema asks for are whole. */
const TYPES: Record<string, string> = {
  string: 'text, written in quotes',
  number: WHOLE_NUMBER,
  int: WHOLE_NUMBER,
  boolean: 'true or false',
  array: 'a list, written in [ ]',
  object: 'an object, written in { }',
};

function quoted(values: readonly unknown[]): string {
  return values.map((value) => JSON.stringify(value)).join(', ');
}

function limitProblem(origin: string, side: 'at least' | 'at most', limit: number | bigint): string {
  if (origin === 'array') return `must hold ${side} ${formatCount(Number(limit), 'item')}`;
  if (origin === 'string') return `must have ${side} ${formatCount(Number(limit), 'character')}`;
  return `must be ${side} ${limit}`;
}

/** What is wrong with a field whose schema has no message of its own. It reads on from the field's name. */
export function inputProblem(issue: Issue): string {
  if (issue.input === undefined) return 'is required';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPES[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `must be one of ${quoted(issue.values)}`;
    case 'too_small':
      return limitProblem(issue.origin, 'at least', issue.minimum);
    case 'too_big':
      return limitProblem(issue.origin, 'at most', issue.maximum);
    case 'unrecognized_keys':
      return `has no field named ${quoted(issue.keys)}`;
    default:
      return 'is not valid';
  }
}
