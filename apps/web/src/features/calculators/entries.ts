import type { Schema } from '../../api';

export type Field = Schema<'InputField'>;

/** What a form holds for a field: text as typed, a tick, a list, a group, or null for a group that is left out. */
export type Entry = string | boolean | null | Entry[] | Entries;

export interface Entries {
  [name: string]: Entry;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A field filled from a calculator's input, or blank where that has nothing for it. */
export function entryOf(field: Field, input?: unknown): Entry {
  const { kind, fields = [], item, required } = field;
  const value = input ?? field.fallback;
  if (kind === 'group') return required || isRecord(value) ? entriesOf(fields, value) : null;
  if (kind === 'list') return item && Array.isArray(value) ? value.map((each) => entryOf(item, each)) : [];
  if (kind === 'flag') return value === true;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function entriesOf(fields: Field[], input?: unknown): Entries {
  const given = isRecord(input) ? input : {};
  return Object.fromEntries(fields.map((field) => [field.name, entryOf(field, given[field.name])]));
}

/** Text that is not what the field wants is sent as typed, for the server to say what is wrong with it. */
function typedValue({ kind, choices }: Field, text: string): string | number | undefined {
  if (text === '') return undefined;
  if (kind === 'integer' && /^-?\d{1,15}$/.test(text)) return Number(text);
  return choices?.find((choice) => String(choice) === text) ?? text;
}

function valueOf(field: Field, entry: Entry | undefined): unknown {
  const { fields = [], item, required } = field;
  if (entry === null || entry === undefined) return undefined;
  if (typeof entry === 'boolean') return entry;
  if (typeof entry === 'string') return typedValue(field, entry.trim());
  if (!Array.isArray(entry)) return inputOf(fields, entry);
  return item && (required || entry.length > 0) ? entry.map((each) => valueOf(item, each)) : undefined;
}

/** The calculator's input, without what was left empty. */
export function inputOf(fields: Field[], entries: Entries): Record<string, unknown> {
  return Object.fromEntries(fields.map((field) => [field.name, valueOf(field, entries[field.name])]));
}
