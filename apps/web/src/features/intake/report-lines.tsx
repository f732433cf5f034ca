import { ActionIcon, Text } from '@mantine/core';
import type { Finding } from '@milkpool/figures';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Grid, type Column } from '../../ui';
import { CellInput } from './cell-input';
import type { TableColumn, Values } from './tables';

export interface DraftLine {
  /** Stays with the line while others come and go. */
  key: number;
  values: Values;
  /** What the last filing found wrong with it. */
  findings: Finding[];
}

const WIDTHS: Record<string, number> = {
  item: 160,
  form: 125,
  class: 60,
  source: 125,
  credit: 125,
  date: 130,
  product: 150,
};

interface ReportLinesProps {
  columns: TableColumn[];
  lines: DraftLine[];
  onChange: (lines: DraftLine[]) => void;
}

/** The lines of a report as a grid of inputs. */
export function ReportLines({ columns, lines, onChange }: ReportLinesProps): ReactNode {
  const numberOf = (line: DraftLine): number => lines.indexOf(line) + 1;

  function edit(line: DraftLine, name: string, value: string): void {
    const edited = {
      ...line,
      values: { ...line.values, [name]: value },
      findings: line.findings.filter(({ column }) => column !== name),
    };
    onChange(lines.with(lines.indexOf(line), edited));
  }

  const inputs = columns.map((column): Column<DraftLine> => ({
    header: column.label,
    render: (line) => {
      const error = line.findings.find((finding) => finding.column === column.name)?.message;
      return (
        <div style={{ minWidth: column.kind === 'yes_no' ? undefined : (WIDTHS[column.name] ?? 100) }}>
          <CellInput
            column={column}
            gridLabel={`${column.label}, line ${numberOf(line)}`}
            value={line.values[column.name] ?? ''}
            error={error}
            onChange={(value) => edit(line, column.name, value)}
          />
        </div>
      );
    },
  }));
  const remove: Column<DraftLine> = {
    header: '',
    width: 1,
    render: (line) => (
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={`Remove line ${numberOf(line)}`}
        onClick={() => onChange(lines.filter((other) => other !== line))}
      >
        <IconTrash size={14} />
      </ActionIcon>
    ),
  };
  const number: Column<DraftLine> = {
    header: 'Line',
    width: 1,
    render: (line) => <Text c="dimmed">{numberOf(line)}</Text>,
  };
  return (
    <Grid name="Lines of the report" columns={[number, ...inputs, remove]} rows={lines} rowKey={({ key }) => key} />
  );
}
