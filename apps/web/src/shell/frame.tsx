import { AppShell, Box, Burger, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { formatDate } from '@milkpool/figures';
import { Outlet } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useToday } from '../ui';
import { Brand } from './brand';
import { OrderPicker } from './order-picker';
import { SideMenu } from './side-menu';
import { UserMenu } from './user-menu';

const MENU_WIDTH = 216;

export function Frame(): ReactNode {
  const [menuOpen, menu] = useDisclosure();
  const today = useToday();
  return (
    <AppShell
      header={{ height: 48 }}
      transitionDuration={0}
      navbar={{ width: MENU_WIDTH, breakpoint: 'sm', collapsed: { mobile: !menuOpen } }}
      padding={{ base: 'xs', sm: 'lg' }}
    >
      <a className="skip-link" href="#content">
        Skip to the content
      </a>
      <AppShell.Header>
        <Group h="100%" px="md" gap="md" wrap="nowrap">
          <Burger opened={menuOpen} onClick={menu.toggle} hiddenFrom="sm" size="sm" aria-label="Menu" />
          <Box w={MENU_WIDTH - 12} visibleFrom="sm">
            <Brand />
          </Box>
          <OrderPicker />
          <Group ml="auto" wrap="nowrap">
            <Text c="dimmed" visibleFrom="md">
              {formatDate(today)}
            </Text>
            <UserMenu />
          </Group>
        </Group>
      </AppShell.Header>
      <AppShell.Navbar className="sidebar" aria-label="Main">
        <SideMenu onChoose={menu.close} />
      </AppShell.Navbar>
      <AppShell.Main id="content" tabIndex={-1}>
        <Outlet />
      </AppShell.Main>
    </AppShell>
  );
}
