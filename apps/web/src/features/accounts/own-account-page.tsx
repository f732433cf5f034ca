import type { ReactNode } from 'react';
import { useSignedIn } from '../../ui';
import { AccountView } from './account-view';
import AgingPage from './aging-page';

/** Staff have no account of their own, and see everyone's. */
export default function OwnAccountPage(): ReactNode {
  const { handlerId } = useSignedIn().user;
  return handlerId === null ? <AgingPage /> : <AccountView handlerId={handlerId} />;
}
