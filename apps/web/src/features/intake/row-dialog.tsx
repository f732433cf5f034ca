import { Button, SimpleGrid, Textarea } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { notifications } from '@mantine/notifications';
import { useState, type ReactNode } from 'react';
import { client, dataOf, fieldErrors, type Schema } from '../../api';
import { FormDialog, notifyDone } from '../../ui';
import { CellInput } from './cell-input';
import { rowPath, WithTable, type Row, type Table, type Values } from './tables';

interface RowDialogProps {
  table: Table;
  /** The row to correct. Without it, a row is added. */
  row?: Row;
  /** What a new row starts with. */
  preset?: Values;
  onClose: () => void;
}

function announce({ files, notices }: Schema<'ImportOutcome'>): void {
  const submissionId = files[0]?.submissionId;
  notifyDone(submissionId ? `Filed as submission ${submissionId}.` : 'Nothing changed.');
  for (const { message } of notices) notifications.show({ color: 'yellow', message, autoClose: false });
}

/** Adds a row or corrects one. Either way it is a new submission. */
export function RowDialog({ table, row, preset, onClose }: RowDialogProps): ReactNode {
  const [values, setValues] = useState<Values>(row?.values ?? preset ?? {});
  const [reason, setReason] = useState('');
  const [errors, setErrors] = useState<Values>({});

  async function submit(): Promise<void> {
    const known = Object.fromEntries(table.columns.map(({ name }) => [name, values[name] ?? '']));
    const call = row
      ? client.POST('/api/submissions/{id}/rows/{row}/correction', {
          params: rowPath(row),
          body: { values: known, reason },
        })
      : client.POST('/api/tables/{table}/rows', {
          params: { path: { table: table.name } },
          body: { rows: [known], mode: 'add', reason },
        });
    try {
      announce(await dataOf(call));
    } catch (error) {
      setErrors(fieldErrors(error));
      throw error;
    }
  }

  return (
    <FormDialog
      title={row ? `Correct row ${row.source.row} of ${row.source.file}` : `Add to ${table.title.toLowerCase()}`}
      submitLabel={row ? 'File the correction' : 'Add'}
      size="xl"
      onSubmit={submit}
      onClose={onClose}
    >
      <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="sm" style={{ alignItems: 'end' }}>
        {table.columns.map((column) => (
          <CellInput
            key={column.name}
            column={column}
            value={values[column.name] ?? ''}
            error={column.name in errors}
            onChange={(value) => setValues((before) => ({ ...before, [column.name]: value }))}
          />
        ))}
      </SimpleGrid>
      <Textarea
        label="Reason"
        description={row ? 'The row as it was stays in its history.' : 'It is kept in the change log.'}
        required={row !== undefined}
        rows={2}
        maxLength={1000}
        value={reason}
        onChange={(event) => setReason(event.currentTarget.value)}
      />
    </FormDialog>
  );
}

/** Shown only to those who may file the table. */
export function AddRowButton({
  table: name,
  preset,
  label = 'Add a row',
}: {
  table: string;
  preset?: Values;
  label?: string;
}): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <WithTable name={name}>
      {(table) =>
        table.mayFile && (
          <>
            <Button leftSection={<IconPlus size={14} />} onClick={() => setOpen(true)}>
              {label}
            </Button>
            {open && <RowDialog table={table} preset={preset} onClose={() => setOpen(false)} />}
          </>
        )
      }
    </WithTable>
  );
}
