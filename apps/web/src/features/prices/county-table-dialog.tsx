import { FileInput, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { asFormData, client, dataOf, type Schema } from '../../api';
import { FormDialog, MonthSelect } from '../../ui';

interface CountyTableDialogProps {
  onImported: (notices: Schema<'Finding'>[]) => void;
  onClose: () => void;
}

export function CountyTableDialog({ onImported, onClose }: CountyTableDialogProps): ReactNode {
  const [fromMonth, setFromMonth] = useState('');
  const [chosen, setChosen] = useState<File | null>(null);
  const [pasted, setPasted] = useState('');
  const [reason, setReason] = useState('');

  async function submit(): Promise<void> {
    const file = chosen ?? new File([pasted], 'pasted-counties.txt');
    const body = { file, fromMonth, reason: reason.trim() };
    const { notices } = await dataOf(client.POST('/api/county-table', { body, bodySerializer: asFormData }));
    onImported(notices);
  }

  return (
    <FormDialog
      title="Import the county table"
      submitLabel="Import"
      done="The county table is imported."
      size="lg"
      onSubmit={submit}
      onClose={onClose}
    >
      <MonthSelect label="In force from" required value={fromMonth} onChange={setFromMonth} />
      <FileInput
        label="A CSV file or workbook"
        placeholder="Choose a file"
        clearable
        clearButtonProps={{ 'aria-label': 'Remove the file' }}
        value={chosen}
        onChange={setChosen}
      />
      <Textarea
        label="Or the text of § 1000.52, copied from eCFR"
        description="One county to a line: name, state, FIPS code and differential."
        rows={8}
        required={!chosen}
        disabled={chosen !== null}
        value={pasted}
        onChange={(event) => setPasted(event.currentTarget.value)}
      />
      <TextInput label="Reason" value={reason} onChange={(event) => setReason(event.currentTarget.value)} />
    </FormDialog>
  );
}
