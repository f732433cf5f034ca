import { Button, Group, Stack } from '@mantine/core';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { api, fieldErrors, type Schema } from '../../api';
import { ErrorNotice, Section } from '../../ui';
import { Answer } from './answer';
import { entriesOf, inputOf, type Entries } from './entries';
import { FieldInputs } from './field-inputs';

export function CalculatorForm({ calculator }: { calculator: Schema<'CalculatorDescription'> }): ReactNode {
  const { name, title, law, fields, example } = calculator;
  const [entries, setEntries] = useState(() => entriesOf(fields));
  const run = api.useMutation('post', '/api/calculators/{name}', { meta: { refreshes: false } });

  /** An answer is never left beside inputs that it was not worked from. */
  function change(next: Entries): void {
    setEntries(next);
    run.reset();
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    run.mutate({ params: { path: { name } }, body: { input: inputOf(fields, entries) } });
  }

  const actions = (
    <>
      <Button variant="default" onClick={() => change(entriesOf(fields, example))}>
        Load the example
      </Button>
      <Button variant="default" onClick={() => change(entriesOf(fields))}>
        Clear
      </Button>
    </>
  );
  const errors = run.error ? fieldErrors(run.error) : {};
  return (
    <>
      <Section title={title} note={`Under ${law}`} actions={actions}>
        <form onSubmit={submit}>
          <Stack gap="sm">
            <FieldInputs fields={fields} entries={entries} path="" errors={errors} onChange={change} />
            <ErrorNotice error={run.error && { ...run.error, findings: [] }} />
            <Group>
              <Button type="submit" loading={run.isPending}>
                Calculate
              </Button>
            </Group>
          </Stack>
        </form>
      </Section>
      {run.data && <Answer answer={run.data} />}
    </>
  );
}
