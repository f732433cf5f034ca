import { Button, Group, type ButtonProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { client, dataOf } from '../../api';
import { ConfirmButton } from '../../ui';
import { RowDialog } from './row-dialog';
import { rowPath, type Row, type Table } from './tables';

/** Corrects or withdraws a row that is still in force. */
export function RowActions({ table, row, compact }: { table: Table; row: Row; compact?: boolean }): ReactNode {
  const [correcting, setCorrecting] = useState(false);
  if (!table.mayFile || row.supersededBy !== null) return null;
  const style: ButtonProps = compact ? { variant: 'subtle', size: 'compact-xs', fw: 500 } : { variant: 'default' };
  return (
    <Group gap={compact ? 0 : 'xs'} wrap="nowrap" justify="flex-end">
      <Button {...style} onClick={() => setCorrecting(true)}>
        Correct
      </Button>
      <ConfirmButton
        label="Withdraw"
        title={`Withdraw row ${row.source.row} of ${row.source.file}?`}
        done="The row was withdrawn."
        button={style}
        danger
        withReason
        onConfirm={(reason) =>
          dataOf(client.POST('/api/submissions/{id}/rows/{row}/withdrawal', { params: rowPath(row), body: { reason } }))
        }
      >
        It stops counting and stays in the history. A month that is closed changes only by a revision.
      </ConfirmButton>
      {correcting && <RowDialog table={table} row={row} onClose={() => setCorrecting(false)} />}
    </Group>
  );
}
