import { ActionIcon, VisuallyHidden } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { isNumeric, showValue, textOf, type Column, type Sorting } from './columns';

export interface RowOptions<Row> {
  /** Names the table for screen readers, and the exported file. */
  name: string;
  columns: Column<Row>[];
  rowKey?: (row: Row) => string | number;
  /** What opens beneath a row. Return null for a row that has nothing more. */
  detail?: (row: Row) => ReactNode;
  /** `strong` for a subtotal, `marked` for the row that an address points at. */
  rowStyle?: (row: Row) => 'strong' | 'marked' | undefined;
}

interface GridProps<Row> extends RowOptions<Row> {
  rows: readonly Row[];
  /** How many rows come before these. */
  offset?: number;
  totals?: (string | undefined)[];
  totalLabel?: string;
  sorting?: Sorting | null;
  sortable?: (column: Column<Row>) => boolean;
  onSort?: (sorting: Sorting) => void;
}

function alignment<Row>(column: Column<Row>): string | undefined {
  if (isNumeric(column)) return 'numeric';
  return column.kind && column.kind !== 'text' ? 'nowrap' : undefined;
}

function Heading<Row>({ column, grid }: { column: Column<Row>; grid: GridProps<Row> }): ReactNode {
  const { header, width } = column;
  const direction = grid.sorting?.header === header ? grid.sorting.direction : undefined;
  const first = isNumeric(column) ? 'desc' : 'asc';
  const next = direction ? ({ asc: 'desc', desc: 'asc' } as const)[direction] : first;
  const sorted = direction && ({ asc: 'ascending', desc: 'descending' } as const)[direction];
  return (
    <th scope="col" className={isNumeric(column) ? 'numeric' : undefined} style={{ width }} aria-sort={sorted}>
      {grid.sortable?.(column) ? (
        <button type="button" className="sort-button" onClick={() => grid.onSort?.({ header, direction: next })}>
          {header}
          {direction && <span aria-hidden>{direction === 'asc' ? '\u00a0↑' : '\u00a0↓'}</span>}
        </button>
      ) : (
        header || <VisuallyHidden>Actions</VisuallyHidden>
      )}
    </th>
  );
}

/** Not one on a link or control, in a dialog that a cell has opened, or at the end of selecting a figure to copy. */
function isPlainClick({ target, currentTarget }: MouseEvent): boolean {
  const onRow =
    target instanceof Element && currentTarget.contains(target) && !target.closest('a, button, input, label, select');
  return onRow && getSelection()?.isCollapsed !== false;
}

function BodyRow<Row>({ row, grid: { columns, detail, rowStyle } }: { row: Row; grid: GridProps<Row> }): ReactNode {
  const [open, setOpen] = useState(false);
  const more = detail?.(row);
  return (
    <>
      <tr
        className={rowStyle?.(row)}
        data-opens={more ? '' : undefined}
        onClick={(event) => isPlainClick(event) && setOpen(!open)}
      >
        {detail && (
          <td className="toggle">
            {more && (
              <ActionIcon
                variant="subtle"
                color="gray"
                size={24}
                display="flex"
                aria-label={`Details of ${columns.map((column) => textOf(column, row)).find(Boolean) ?? 'this row'}`}
                aria-expanded={open}
                onClick={() => setOpen(!open)}
              >
                {open ? <IconChevronDown size={14} /> : <IconChevronRight size={14} />}
              </ActionIcon>
            )}
          </td>
        )}
        {columns.map((column, index) => (
          <td key={index} className={alignment(column)}>
            {column.render ? column.render(row) : showValue(column, column.value?.(row))}
          </td>
        ))}
      </tr>
      {open && more && (
        <tr className="detail">
          <td colSpan={columns.length + 1}>{more}</td>
        </tr>
      )}
    </>
  );
}

/** A frame for a table, which a keyboard can scroll when the table is wider than the page. */
export function PlainTable({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div className="table-scroll" role="group" aria-label={name} tabIndex={0}>
      <table className="table" aria-label={name}>
        {children}
      </table>
    </div>
  );
}

function withShownColumns<Row>(grid: GridProps<Row>): GridProps<Row> {
  const shown = grid.columns.map((column) => column.shown?.(grid.rows) ?? true);
  const isShown = (_: unknown, index: number): boolean => shown[index] === true;
  const detail = grid.rows.some((row) => Boolean(grid.detail?.(row))) ? grid.detail : undefined;
  return { ...grid, detail, columns: grid.columns.filter(isShown), totals: grid.totals?.filter(isShown) };
}

/** Rows as they are given, with no paging, searching or export. */
export function Grid<Row>(given: GridProps<Row>): ReactNode {
  const grid = withShownColumns(given);
  const { name, columns, rows, rowKey, offset = 0, detail, totals, totalLabel = 'Total' } = grid;
  return (
    <PlainTable name={name}>
      <thead>
        <tr>
          {detail && (
            <th scope="col" className="toggle">
              <VisuallyHidden>Details</VisuallyHidden>
            </th>
          )}
          {columns.map((column, index) => (
            <Heading key={index} column={column} grid={grid} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <BodyRow key={rowKey?.(row) ?? `${offset + index}${grid.sorting?.header}`} row={row} grid={grid} />
        ))}
      </tbody>
      {totals?.some((total) => total !== undefined) && (
        <tfoot>
          <tr>
            {detail && <td className="toggle" />}
            {columns.map((column, index) => (
              <td key={index} className={alignment(column)}>
                {totals[index] === undefined ? index === 0 && totalLabel : showValue(column, totals[index])}
              </td>
            ))}
          </tr>
        </tfoot>
      )}
    </PlainTable>
  );
}
