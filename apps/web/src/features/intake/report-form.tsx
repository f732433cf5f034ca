import { Button, Group, Switch, TextInput } from '@mantine/core';
import { dec, exact, sum, type Exact } from '@milkpool/figures';
import { IconPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { asApiError, client, dataOf, type Schema } from '../../api';
import { ErrorNotice, Pounds, Section, Stat, Stats } from '../../ui';
import { ImportOutcome } from './import-outcome';
import { ReportLines, type DraftLine } from './report-lines';
import { isUsed } from './row-columns';
import type { Row, Table, Values } from './tables';

const RECEIPTS = ['opening_inventory', 'receipt'];
const USUAL_COLUMNS = ['item', 'form', 'other_plant_id', 'class', 'pounds', 'butterfat_lb'];

/** The server counts a form's rows as a file's, with the header as row 1. */
const FIRST_ROW = 2;

interface ReportFormProps {
  table: Table;
  reporter: Schema<'Reporter'>;
  /** The order, month and report, which every line shares. */
  heading: Values;
  filed: Row[];
}

function poundsOf(lines: DraftLine[], incoming: boolean): Exact {
  const wanted = lines.filter(({ values: { item = '' } }) => item !== '' && RECEIPTS.includes(item) === incoming);
  return exact(
    sum(wanted.map(({ values: { pounds = '' } }) => pounds).filter((pounds) => /^\d+(\.\d+)?$/.test(pounds))),
  );
}

function Balance({ producerLb, lines }: { producerLb: Exact; lines: DraftLine[] }): ReactNode {
  const [received, used] = [poundsOf(lines, true), poundsOf(lines, false)];
  const left = dec(producerLb).plus(received).minus(used);
  return (
    <Stats>
      <Stat label="Producer milk" note="From the deliveries filed so far">
        <Pounds value={producerLb} />
      </Stat>
      <Stat label="Other receipts and opening inventory">
        <Pounds value={received} />
      </Stat>
      <Stat label="Accounted for">
        <Pounds value={used} />
      </Stat>
      <Stat label={left.isNegative() ? 'Overage' : 'Shrinkage'} note="Pounds in less pounds accounted for">
        <Pounds value={exact(left.abs())} />
      </Stat>
    </Stats>
  );
}

function withLine(lines: DraftLine[], values: Values = {}): DraftLine[] {
  return [...lines, { key: (lines.at(-1)?.key ?? 0) + 1, values, findings: [] }];
}

/** One report's lines, filed whole in place of those that are there. */
export function ReportForm({ table, reporter, heading, filed }: ReportFormProps): ReactNode {
  const [lines, setLines] = useState(() =>
    filed.length > 0 ? filed.reduce<DraftLine[]>((all, { values }) => withLine(all, values), []) : withLine([]),
  );
  const [reason, setReason] = useState('');
  const [showAll, setShowAll] = useState(false);
  const filled = lines.filter(({ values }) => Object.values(values).some(Boolean));

  const filing = useMutation({
    mutationFn: () => {
      const body = {
        rows: filled.map(({ values }) => ({ ...values, ...heading })),
        mode: 'replace' as const,
        reason: reason.trim(),
      };
      return dataOf(client.POST('/api/tables/{table}/rows', { params: { path: { table: table.name } }, body }));
    },
    onSettled: (_outcome, error) => {
      const findings = error ? asApiError(error).findings : [];
      setLines(
        filled.map((line, at) => ({
          ...line,
          findings: findings.filter(({ row = FIRST_ROW }) => row === at + FIRST_ROW),
        })),
      );
    },
  });

  const columns = table.columns.filter(
    (column) =>
      !(column.name in heading) &&
      (showAll || USUAL_COLUMNS.includes(column.name) || isUsed(column, lines) || isUsed(column, filed)),
  );
  const failure = filing.error && asApiError(filing.error);
  const note =
    filed.length > 0
      ? 'These lines are on file. Filing again replaces them all.'
      : 'Nothing is on file for this report yet.';
  const allColumns = (
    <Switch label="All columns" checked={showAll} onChange={(event) => setShowAll(event.currentTarget.checked)} />
  );
  return (
    <>
      <Balance producerLb={reporter.producerLb} lines={lines} />
      <Section title={`${reporter.reportId} ${reporter.name}`} note={note} actions={allColumns} flush>
        <ReportLines columns={columns} lines={lines} onChange={setLines} />
        <Group p="md" gap="sm">
          <Button variant="default" leftSection={<IconPlus size={14} />} onClick={() => setLines(withLine(lines))}>
            Add a line
          </Button>
          <TextInput
            aria-label="Reason"
            placeholder="Reason (optional)"
            ml="auto"
            w={360}
            maxLength={1000}
            value={reason}
            onChange={(event) => setReason(event.currentTarget.value)}
          />
          <Button disabled={filled.length === 0} loading={filing.isPending} onClick={() => filing.mutate()}>
            File the report
          </Button>
        </Group>
      </Section>
      <ErrorNotice
        error={
          failure && {
            ...failure,
            message: failure.message,
            findings: failure.findings.filter(({ column }) => !columns.some(({ name }) => name === column)),
          }
        }
      />
      {filing.data && <ImportOutcome outcome={filing.data} />}
    </>
  );
}
