import { Button, Group, Modal, Stack, type ButtonProps } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import { saveFile, type FileCall } from '../api';
import { IconDownload } from '@tabler/icons-react';
import { ReasonInput } from './inputs';
import { ErrorNotice, notifyDone, notifyError } from './states';

interface FormDialogProps {
  title: string;
  submitLabel: string;
  /** The dialog closes when this resolves, and shows the error if it rejects. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  /** Announced once it has worked. */
  done?: string;
  danger?: boolean;
  size?: string;
  children: ReactNode;
}

/** Mantine gives the focus back when a dialog is closed, but not when it is taken off the page. */
function useFocusBack(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus({ preventScroll: true }) : undefined), [opener]);
}

/** A form in a dialog. It is open for as long as it is rendered. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, submitLabel, onSubmit, onClose, done, danger, size, children } = props;
  useFocusBack();
  const submission = useMutation({
    mutationFn: onSubmit,
    onSuccess: () => {
      if (done) notifyDone(done);
      onClose();
    },
  });
  return (
    <Modal opened title={title} size={size} onClose={onClose} closeOnClickOutside={false}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          submission.mutate();
        }}
      >
        <Stack gap="sm">
          {children}
          <ErrorNotice error={submission.error} />
          <Group justify="flex-end" gap="xs" mt="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit" color={danger ? 'red' : undefined} loading={submission.isPending}>
              {submitLabel}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}

interface ConfirmButtonProps extends Pick<FormDialogProps, 'title' | 'done' | 'danger'> {
  label: string;
  /** Asks why, for the change log. */
  withReason?: boolean;
  onConfirm: (reason: string) => Promise<unknown>;
  button?: ButtonProps;
  /** What will happen. */
  children: ReactNode;
}

/** A button for a step that cannot be taken back. */
export function ConfirmButton({
  label,
  withReason,
  onConfirm,
  button,
  children,
  ...dialog
}: ConfirmButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [reason, setReason] = useState('');
  function close(): void {
    setOpen(false);
    setReason('');
  }
  return (
    <>
      <Button variant="default" {...button} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <FormDialog {...dialog} submitLabel={label} onSubmit={() => onConfirm(reason.trim())} onClose={close}>
          <div>{children}</div>
          {withReason && <ReasonInput value={reason} onChange={setReason} />}
        </FormDialog>
      )}
    </>
  );
}

/** Fetches a file and saves it. A refusal is shown, where a plain link would save it as the file. */
export function DownloadButton({ file, ...button }: ButtonProps & { file: () => FileCall }): ReactNode {
  const download = useMutation({
    mutationFn: () => saveFile(file()),
    onError: notifyError,
    meta: { refreshes: false },
  });
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={14} />}
      {...button}
      loading={download.isPending}
      onClick={() => download.mutate()}
    />
  );
}
