import { Button, FileButton, Group, Paper, Pill, Stack, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useRef, useState, type DragEvent, type ReactNode } from 'react';

/** Takes files by dropping or choosing. A file of the same name takes the place of the one before. */
export function FileDrop({ files, onChange }: { files: File[]; onChange: (files: File[]) => void }): ReactNode {
  const [over, setOver] = useState(false);
  const reset = useRef<() => void>(null);

  function add(added: File[]): void {
    onChange([...files.filter(({ name }) => !added.some((file) => file.name === name)), ...added]);
    reset.current?.();
  }

  function drag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') add([...event.dataTransfer.files]);
  }

  return (
    <Paper
      withBorder
      p="lg"
      bg={over ? 'blue.0' : 'gray.0'}
      style={{ borderStyle: 'dashed' }}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <Stack align="center" gap="xs">
        <Group gap="sm">
          <Text>Drop CSV or Excel files here, or</Text>
          <FileButton
            multiple
            resetRef={reset}
            accept=".csv,.tsv,.txt,.xlsx,.xlsm"
            inputProps={{ 'aria-label': 'Files' }}
            onChange={add}
          >
            {(props) => (
              <Button {...props} variant="default" leftSection={<IconUpload size={14} />}>
                Choose files
              </Button>
            )}
          </FileButton>
        </Group>
        {files.length > 0 && (
          <Pill.Group>
            {files.map((file) => (
              <Pill
                key={file.name}
                size="md"
                bg="blue.1"
                withRemoveButton
                removeButtonProps={{ 'aria-label': `Remove ${file.name}`, 'aria-hidden': false, tabIndex: 0 }}
                onRemove={() => onChange(files.filter((other) => other !== file))}
              >
                {file.name}
              </Pill>
            ))}
          </Pill.Group>
        )}
      </Stack>
    </Paper>
  );
}
