import type { ReactNode } from 'react';
import { usePathParam } from '../../ui';
import { AccountView } from './account-view';

export default function AccountPage(): ReactNode {
  return <AccountView handlerId={usePathParam('handlerId')} />;
}
