/** The WHERE clause of a query, with its parameters. */
export class Conditions {
  readonly parameters: unknown[] = [];
  private readonly tests: string[] = [];

  /** The placeholder for a value. */
  bind(value: unknown): string {
    return `$${this.parameters.push(value)}`;
  }

  add(test: string): this {
    this.tests.push(`(${test})`);
    return this;
  }

  /** Adds a test with `?` for the value, unless there is no value. */
  given(value: unknown, test: string): this {
    if (value === undefined || value === null) return this;
    const placeholder = this.bind(value);
    return this.add(test.replaceAll('?', () => placeholder));
  }

  /** Rows that are current, or were once that submission had been filed. */
  current(throughSubmissionId?: number): this {
    if (throughSubmissionId === undefined) return this.add('superseded_by IS NULL');
    return this.given(throughSubmissionId, 'submission_id <= ? AND (superseded_by IS NULL OR superseded_by > ?)');
  }

  get sql(): string {
    return this.tests.join(' AND ') || 'true';
  }
}
