import { fixed, formatDate, formatFigure, money } from '@milkpool/figures';
import type { DecimalLike, Exact, IsoDate } from '@milkpool/figures';

// What a document says, apart from how it looks. Builders make one from stored lines; renderers turn it into a file.

/** A number, shown with the places it is written with. */
export interface FigureCell {
  figure: Exact;
  dollarSign?: boolean;
}

export interface DateCell {
  date: IsoDate;
}

/** A string is always text, whatever it looks like. */
export type Cell = string | FigureCell | DateCell | null;

export interface Fact {
  label: string;
  value: Cell;
}

export interface Column {
  title: string;
  /** The least width, in digits. Tables with the same widths line up under one another. */
  width?: number;
  /** Takes the room that is left over. */
  wide?: boolean;
  /** Set in smaller, lighter type, as citations are. */
  quiet?: boolean;
}

export interface Row {
  cells: Cell[];
  /** A `group` has one cell, which names the rows under it. */
  style?: 'group' | 'subtotal' | 'total';
}

export interface Table {
  kind: 'table';
  title: string;
  columns: Column[];
  rows: Row[];
  /** On paper, sets a long narrow table in this many strips side by side. */
  strips?: number;
  /** On paper, keeps a long table on one page if it can. */
  unbroken?: boolean;
  /** The table that programs want: the CSV holds its plain rows and nothing else. */
  main?: boolean;
}

/** Starts a part of the document, and in a workbook a new sheet. */
export interface Heading {
  kind: 'heading';
  text: string;
}

export interface Note {
  kind: 'note';
  text: string;
}

export type Block = Heading | Table | Note;

export interface Document {
  /** The order that it comes from. */
  issuer: string;
  title: string;
  /** `March 2025` */
  period: string;
  /** The day it speaks as of. It dates the file too, so that the same document always has the same bytes. */
  date: IsoDate;
  /** Tells it from every other document; printed at the foot of each page. */
  reference: string;
  /** A word that must not be missed: `Corrected`. */
  stamp?: string;
  /** The name, then the lines of the address. */
  addressee?: string[];
  facts: Fact[];
  /** Up to four figures that the reader came for. */
  highlights: Fact[];
  blocks: Block[];
  landscape?: boolean;
}

export function figure(value: Exact | number | null | undefined): Cell {
  return value === null || value === undefined ? null : { figure: String(value) };
}

export function rounded(value: DecimalLike, places: number): Cell {
  return { figure: fixed(value, places) };
}

export function amount(value: DecimalLike): Cell {
  return { figure: money(value) };
}

/** An amount or a price that stands alone, and so needs its sign. */
export function dollars(value: Exact): Cell {
  return { figure: value, dollarSign: true };
}

export function day(date: IsoDate): Cell {
  return { date };
}

export function row(...cells: Cell[]): Row {
  return { cells };
}

export function group(title: string): Row {
  return { cells: [title], style: 'group' };
}

export function subtotal(...cells: Cell[]): Row {
  return { cells, style: 'subtotal' };
}

export function total(...cells: Cell[]): Row {
  return { cells, style: 'total' };
}

export function table(parts: Omit<Table, 'kind'>): Table {
  return { kind: 'table', ...parts };
}

export function heading(text: string): Heading {
  return { kind: 'heading', text };
}

export function note(text: string): Note {
  return { kind: 'note', text };
}

export function isFigure(cell: Cell | undefined): cell is FigureCell {
  return typeof cell === 'object' && cell !== null && 'figure' in cell;
}

export function isDay(cell: Cell | undefined): cell is DateCell {
  return typeof cell === 'object' && cell !== null && 'date' in cell;
}

/** A cell as it is printed. */
export function cellText(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'string') return cell;
  if (isDay(cell)) return formatDate(cell.date);
  const text = formatFigure(cell.figure);
  return cell.dollarSign ? text.replace(/^-?/, '$&$$') : text;
}
