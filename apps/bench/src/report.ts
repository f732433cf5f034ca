/** Prints a measurement beside its target. A miss is printed as one, and does not stop the run. */
export function report(what: string, measured: string, target = '', met?: boolean): void {
  const verdict = met === undefined ? '' : met ? 'met' : 'MISSED';
  console.log(`${what.padEnd(58)}${measured.padEnd(26)}${target.padEnd(24)}${verdict}`.trimEnd());
}

export const inSeconds = (seconds: number): string => `${seconds.toFixed(2)} s`;
export const inMs = (seconds: number): string => `${(seconds * 1000).toFixed(0)} ms`;
export const inMb = (megabytes: number): string => `${megabytes.toFixed(0)} MB`;
export const times = (seconds: number, base: number): string =>
  `${inSeconds(seconds)}, ${(seconds / base).toFixed(2)} times`;
