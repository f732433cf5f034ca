import { Alert, Button, Code, Stack, Text, TextInput } from '@mantine/core';
import { blocks, formatCount } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { api, client, type Schema } from '../../api';
import { Findings, JobProgress, Loaded, Page, Section, useJob } from '../../ui';

function Verdict({ verification }: { verification: Schema<'Verification'> }): ReactNode {
  const { revisions, ledgerEntries, logEntries, findings } = verification;
  const failed = findings.some(blocks);
  return (
    <>
      <Alert
        color={failed ? 'red' : 'green'}
        title={failed ? 'The books do not verify' : 'The books verify'}
        role="status"
      >
        Checked {formatCount(revisions, 'revision')}, {formatCount(ledgerEntries, 'ledger entry', 'ledger entries')} and{' '}
        {formatCount(logEntries, 'log entry', 'log entries')}.
      </Alert>
      <Findings findings={findings} />
    </>
  );
}

export default function VerifyPage(): ReactNode {
  const [kept, setKept] = useState('');
  const chain = api.useQuery('get', '/api/log/head');
  const run = useJob(() => client.POST('/api/verification', { body: { head: kept.trim() || undefined } }));
  const verification = run.job?.result as Schema<'Verification'> | undefined;
  return (
    <Page
      title="Verify"
      subtitle="Recompute every closed revision, and check the ledger and the hash chain. It changes nothing."
    >
      <Section title="Verification">
        <Stack align="stretch" maw={760}>
          <TextInput
            label="An earlier head of the hash chain (optional)"
            description="Paste one that you copied from below. If it is still in the chain, nothing before it was rewritten."
            value={kept}
            onChange={(event) => setKept(event.currentTarget.value)}
          />
          <Button w="fit-content" loading={run.running} onClick={() => run.start()}>
            Verify the books
          </Button>
          <JobProgress run={run} />
          {verification && <Verdict verification={verification} />}
        </Stack>
      </Section>
      <Section
        title="Head of the hash chain"
        note="Keep a copy somewhere that this system's administrators cannot reach."
      >
        <Loaded query={chain}>
          {({ head }) => (head ? <Code>{head}</Code> : <Text c="dimmed">The log is empty.</Text>)}
        </Loaded>
      </Section>
    </Page>
  );
}
