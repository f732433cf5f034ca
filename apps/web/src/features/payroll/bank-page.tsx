import { isDate } from '@milkpool/figures';
import type { ReactNode } from 'react';
import { api, client } from '../../api';
import { DateInput, Loaded, Page, PageLink, useCan, useOrder, useSearchParam, useToday } from '../../ui';
import { BankDetails } from './bank-details';
import { BankFile } from './bank-file';

const PAYOUT_FILE = '/api/orders/{order}/bank/payouts/{date}';

export default function BankPage(): ReactNode {
  const order = useOrder();
  const today = useToday();
  const mayMake = useCan('operate');
  const [wanted = '', choose] = useSearchParam('date');
  const params = { path: { order, date: isDate(wanted) ? wanted : today } };
  const plan = api.useQuery('get', PAYOUT_FILE, { params });

  const empty = (
    <>
      No payout is recorded for this day. Record them under <PageLink to="/payouts">Payouts</PageLink>.
    </>
  );
  return (
    <Page
      title="Bank files"
      subtitle="The funds’ payouts to handlers, and the accounts that they go to."
      actions={<DateInput aria-label="Day of the payouts" value={wanted || today} onChange={choose} />}
    >
      <Loaded query={plan}>
        {(shown) => (
          <BankFile
            plan={shown}
            make={mayMake ? (body) => client.POST(PAYOUT_FILE, { params, body, parseAs: 'blob' }) : undefined}
            empty={empty}
          />
        )}
      </Loaded>
      <BankDetails order={order} />
    </Page>
  );
}
