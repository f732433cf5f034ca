import { ActionIcon, Box, Button, Group, Menu, Text, TextInput } from '@mantine/core';
import { formatCount, formatFigure } from '@milkpool/figures';
import { IconChevronLeft, IconChevronRight, IconDownload, IconSearch } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { client, saveFile } from '../api';
import { isNumeric, textOf, type Column } from './columns';
import { notifyError } from './states';

interface ExportProps<Row> {
  name: string;
  columns: Column<Row>[];
  /** Every row, not only those on show. */
  allRows: () => readonly Row[] | Promise<readonly Row[]>;
}

export function ExportMenu<Row>({ name, columns, allRows }: ExportProps<Row>): ReactNode {
  async function save(format: 'csv' | 'xlsx'): Promise<void> {
    const filled = columns.filter((column) => column.value);
    const body = {
      name: name.slice(0, 200),
      format,
      columns: filled.map((column) => ({ header: column.header || '-', numeric: isNumeric(column) })),
      rows: (await allRows()).map((row) => filled.map((column) => textOf(column, row))),
    };
    await saveFile(client.POST('/api/exports', { body, parseAs: 'blob' }));
  }
  const { mutate, isPending } = useMutation({ mutationFn: save, onError: notifyError, meta: { refreshes: false } });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          variant="subtle"
          color="gray"
          size="compact-xs"
          h={24}
          fw={500}
          loading={isPending}
          leftSection={<IconDownload size={14} />}
          aria-label={`Export ${name}`}
        >
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => mutate('xlsx')}>Excel workbook</Menu.Item>
        <Menu.Item onClick={() => mutate('csv')}>CSV file</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

interface TableFootProps {
  offset: number;
  pageSize: number;
  total: number;
  onOffset: (offset: number) => void;
  children: ReactNode;
}

export function TableFoot({ offset, pageSize, total, onOffset, children }: TableFootProps): ReactNode {
  const end = Math.min(offset + pageSize, total);
  const paged = total > pageSize;
  return (
    <Group className="table-tools" gap={6}>
      <Text c="dimmed" fz={12} className="figure" aria-live="polite">
        {paged
          ? `${formatFigure(offset + 1)}–${formatFigure(end)} of ${formatFigure(total)}`
          : formatCount(total, 'row')}
      </Text>
      {paged && (
        <>
          <ActionIcon
            variant="default"
            size={24}
            aria-label="Previous page"
            disabled={offset === 0}
            onClick={() => onOffset(offset - pageSize)}
          >
            <IconChevronLeft size={14} />
          </ActionIcon>
          <ActionIcon
            variant="default"
            size={24}
            aria-label="Next page"
            disabled={end === total}
            onClick={() => onOffset(end)}
          >
            <IconChevronRight size={14} />
          </ActionIcon>
        </>
      )}
      <Box ml="auto">{children}</Box>
    </Group>
  );
}

interface SearchBoxProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function SearchBox({ label, value, onChange }: SearchBoxProps): ReactNode {
  return (
    <TextInput
      type="search"
      w={260}
      maxLength={100}
      aria-label={label}
      placeholder={label}
      leftSection={<IconSearch size={14} />}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
