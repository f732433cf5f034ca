import { Code, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { client } from '../../api';
import { DownloadButton, Page, Section } from '../../ui';

export default function BackupPage(): ReactNode {
  return (
    <Page title="Backup" subtitle="All the books as they stand at one moment. Work can go on while it is made.">
      <Section>
        <Stack gap="sm" align="flex-start" maw={720}>
          <Text>
            The file holds every handler’s figures and the users’ password hashes, so keep it as safe as the server.
            Taking one is recorded in the change log.
          </Text>
          <Text>
            Bank account numbers in it are encrypted. Keep a copy of the server’s secret key too, in another place.
          </Text>
          <DownloadButton variant="filled" file={() => client.POST('/api/backup', { parseAs: 'blob' })}>
            Download a backup
          </DownloadButton>
          <Text c="dimmed">
            To restore it, run <Code>milkpool restore FILE</Code> on an empty database.
          </Text>
        </Stack>
      </Section>
    </Page>
  );
}
