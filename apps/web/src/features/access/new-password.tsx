import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

export function NewPassword(props: PasswordInputProps): ReactNode {
  return (
    <PasswordInput
      label="New password"
      description="At least 12 characters. A few unrelated words do well."
      autoComplete="new-password"
      minLength={12}
      required
      {...props}
    />
  );
}
