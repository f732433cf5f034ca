import { Button, Group, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { asApiError, asFormData, client, type Schema } from '../../api';
import { JobProgress, Page, PageLink, Section, useCan, useJob, useSearchParam } from '../../ui';
import { ColumnMapper } from './column-mapper';
import { ColumnNames } from './column-names';
import { FileDrop } from './file-drop';
import { FindingsTable } from './findings-table';
import { ImportOutcome } from './import-outcome';
import { TableList } from './table-list';
import { WithTables, type Table } from './tables';

type Upload = Schema<'UploadBody'>;

/** The findings that saying what a heading means can mend. */
const ABOUT_HEADINGS = ['missing-column', 'misspelled-column', 'column-twice', 'other-columns'];

function UploadForm({
  tables,
  busy,
  onImport,
}: {
  tables: Table[];
  busy: boolean;
  onImport: (upload: Upload) => void;
}): ReactNode {
  const [files, setFiles] = useState<File[]>([]);
  const [table = '', setTable] = useSearchParam('table');
  const [handlerId, setHandlerId] = useState('');
  const [reason, setReason] = useState('');
  const isStaff = useCan('operate');
  const choices = [
    { value: '', label: 'By its name or header' },
    ...tables.map(({ name, title }) => ({ value: name, label: title })),
  ];
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onImport({ files, table, handlerId: handlerId.trim(), reason: reason.trim() });
      }}
    >
      <Stack gap="sm">
        <FileDrop files={files} onChange={setFiles} />
        <Group align="flex-end" gap="sm">
          <NativeSelect
            label="Table"
            data={choices}
            value={table}
            onChange={(event) => setTable(event.currentTarget.value)}
          />
          {isStaff && (
            <TextInput
              label="Sent by handler"
              placeholder="Optional"
              w={140}
              value={handlerId}
              onChange={(event) => setHandlerId(event.currentTarget.value)}
            />
          )}
          <TextInput
            label="Reason"
            placeholder="Optional"
            flex={1}
            maxLength={1000}
            value={reason}
            onChange={(event) => setReason(event.currentTarget.value)}
          />
          <Button type="submit" disabled={files.length === 0} loading={busy}>
            Import
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

export default function UploadPage(): ReactNode {
  const [sent, setSent] = useState<Upload>();
  const run = useJob((body: Upload) => client.POST('/api/imports', { body, bodySerializer: asFormData }));
  const isStaff = useCan('operate');
  const outcome = run.job?.result as Schema<'ImportOutcome'> | undefined;
  const failure = run.error ? asApiError(run.error) : undefined;
  const findings = failure?.findings ?? outcome?.notices ?? [];
  const mappable = sent?.files.length === 1 && findings.some(({ code }) => ABOUT_HEADINGS.includes(code));

  function start(upload: Upload): void {
    setSent(upload);
    run.start(upload);
  }

  return (
    <Page
      title="Upload files"
      subtitle="All the files go in together or not at all. A corrected file replaces the earlier one."
    >
      <WithTables>
        {(all) => {
          const tables = all.filter(({ mayFile }) => mayFile);
          return (
            <>
              <Section>
                <UploadForm tables={tables} busy={run.running} onImport={start} />
              </Section>
              <JobProgress run={{ ...run, error: failure && new Error(failure.message) }} />
              {failure && findings.length > 0 && (
                <Section
                  title="What to correct"
                  note="Mend the file, choose it again and import. Export has the whole list."
                  flush
                >
                  <FindingsTable findings={findings} />
                </Section>
              )}
              {outcome && <ImportOutcome outcome={outcome} />}
              {mappable && (
                <ColumnMapper upload={sent} remembered={!isStaff || Boolean(sent.handlerId)} onImport={start} />
              )}
              <ColumnNames />
              <Section
                title="Blank files"
                actions={<PageLink to="/tables">All tables</PageLink>}
                note="Your own layout will do too: columns may come in any order, under their usual names."
                flush
              >
                <TableList tables={tables.filter(({ registry, byOrder }) => registry || byOrder)} />
              </Section>
            </>
          );
        }}
      </WithTables>
    </Page>
  );
}
