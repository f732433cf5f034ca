import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { api, client, dataOf, type Schema } from '../../api';
import { ConfirmButton, DataTable, Facts, Loaded, Section, useCan, type Column, type OrderNumber } from '../../ui';
import { AccountDialog, ImportDialog, OriginDialog, payeeFields, type PayerParams } from './bank-dialogs';

type Account = Schema<'MaskedAccount'>;

const COLUMNS: Column<Account>[] = [
  { header: 'Payee', value: ({ name, payeeId }) => `${name} (${payeeId})` },
  { header: 'Routing number', value: ({ routingNumber }) => routingNumber },
  { header: 'Account', value: ({ maskedNumber }) => maskedNumber },
  { header: 'Type', value: ({ personal, accountType }) => `${personal ? 'Personal' : 'Business'} ${accountType}` },
  { header: 'Entered', kind: 'date', value: ({ enteredOn }) => enteredOn },
  { header: 'By', value: ({ enteredBy }) => enteredBy },
];

function RemoveButton({ params, account }: { params: PayerParams; account: Account }): ReactNode {
  const body = payeeFields(account.payee, account.payeeId);
  return (
    <ConfirmButton
      label="Remove"
      title="Remove this account?"
      done="The account is removed."
      danger
      button={{ size: 'compact-xs' }}
      onConfirm={() => dataOf(client.POST('/api/orders/{order}/bank/accounts/remove', { params, body }))}
    >
      {account.name} will be left out of bank files until another is entered.
    </ConfirmButton>
  );
}

/** A payer's bank and its payees' accounts. Without a handler, the market administrator's. */
export function BankDetails({ order, handlerId }: { order: OrderNumber; handlerId?: string }): ReactNode {
  const params = { path: { order }, query: { handlerId } };
  const details = api.useQuery('get', '/api/orders/{order}/bank', { params });
  const [dialog, setDialog] = useState<'origin' | 'account' | 'import' | null>(null);
  const mayChange = useCan('file');
  const opener = (which: typeof dialog, label: string): ReactNode =>
    mayChange && (
      <Button variant="default" onClick={() => setDialog(which)}>
        {label}
      </Button>
    );
  const common = { params, onClose: () => setDialog(null) };

  return (
    <Loaded query={details}>
      {({ origin, accounts }) => (
        <>
          <Section title="Paying bank" actions={opener('origin', origin ? 'Change bank' : 'Enter bank')}>
            {origin ? (
              <Facts
                facts={{
                  Payer: origin.name,
                  'Company identifier': origin.companyId,
                  Bank: origin.bankName,
                  'Routing number': origin.routingNumber,
                }}
              />
            ) : (
              'A bank file needs the bank that it is sent to.'
            )}
          </Section>
          <Section
            flush
            title="Payees’ accounts"
            note="Numbers are stored encrypted, and appear in full only in a bank file."
            actions={
              <>
                {opener('import', 'Import a file')}
                {opener('account', 'Enter an account')}
              </>
            }
          >
            <DataTable
              name="Bank accounts"
              columns={COLUMNS}
              rows={accounts}
              detail={mayChange ? (account) => <RemoveButton params={params} account={account} /> : undefined}
              empty="No account is kept yet."
            />
          </Section>
          {dialog === 'origin' && <OriginDialog {...common} origin={origin} />}
          {dialog === 'account' && <AccountDialog {...common} />}
          {dialog === 'import' && <ImportDialog {...common} />}
        </>
      )}
    </Loaded>
  );
}
