import type { ReactNode } from 'react';
import { FiledTable } from './filed-table';
import { DocumentButtons } from './document-buttons';
import type { Period } from './period';

export function Disallowances(period: Period): ReactNode {
  return (
    <FiledTable
      {...period}
      table="credit_disallowances"
      title="Notices and disallowances"
      note="Confidential between the office and the handler. A notice changes no figure until the day of the finding is filled in and the month is closed or revised."
      addLabel="Give notice"
      empty="No notice has been given for this month."
      actions={<DocumentButtons {...period} kind="credit-notice" label="Notice" />}
    />
  );
}
