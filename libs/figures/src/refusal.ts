/** Where a row came from. `row` counts as a spreadsheet does, from 1 at the top of the file. */
export interface Source {
  submissionId: number;
  file: string;
  row: number;
}

export interface Finding {
  severity: 'block' | 'warn';
  /** Stable, for programs: `transfer-mismatch`. */
  code: string;
  /** What is wrong and what to do about it. */
  message: string;
  file?: string;
  row?: number;
  column?: string;
  submissionId?: number;
  reportId?: string;
  /** The one handler that may be shown this finding. Without it, only staff and auditors see it. */
  handlerId?: string;
}

type Place = Omit<Finding, 'severity' | 'code' | 'message'>;

export function blocking(code: string, message: string, place: Place = {}): Finding {
  return { severity: 'block', code, message, ...place };
}

export function warning(code: string, message: string, place: Place = {}): Finding {
  return { severity: 'warn', code, message, ...place };
}

export function blocks(finding: Finding): boolean {
  return finding.severity === 'block';
}

export function describeFinding({ file, row, column, message }: Finding): string {
  const place = [file, row && `row ${row}`, column && `column ${column}`].filter(Boolean).join(', ');
  return place ? `${place}: ${message}` : message;
}

/** Input that cannot be acted on. The message names the place and the remedy; a command exits 1 with it. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';

  constructor(
    message: string,
    readonly findings: readonly Finding[] = [],
  ) {
    super(message);
  }
}

/** A refusal because the thing asked for does not exist, or is not the caller's to see. */
export class NotFound extends Refusal {
  override readonly name: string = 'NotFound';
}
