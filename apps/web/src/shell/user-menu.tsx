import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconKey, IconLogout } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { api } from '../api';
import { notifyError, useSignedIn } from '../ui';

export function UserMenu(): ReactNode {
  const { user } = useSignedIn();
  const navigate = useNavigate();
  // Loading the page again leaves nothing of this user's in memory for the next.
  const signOut = api.useMutation('delete', '/api/session', {
    onSuccess: () => location.assign('/'),
    onError: notifyError,
    meta: { refreshes: false },
  });
  return (
    <Menu position="bottom-end" width={220}>
      <Menu.Target>
        <Button variant="subtle" color="gray" rightSection={<IconChevronDown size={14} />}>
          {user.name}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Signed in as {user.handlerId ? `handler ${user.handlerId}` : user.role}</Menu.Label>
        <Menu.Item leftSection={<IconKey size={15} />} onClick={() => void navigate({ href: '/profile' })}>
          Password and tokens
        </Menu.Item>
        <Menu.Item leftSection={<IconLogout size={15} />} onClick={() => signOut.mutate({})}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
