import type { Step } from '@milkpool/figures';
import { printTable } from '../cli';

export function printSteps(steps: readonly Step[]): void {
  printTable(steps, [
    { heading: 'Step', value: (step) => step.label },
    { heading: 'Working', value: (step) => step.working },
    { heading: 'Result', value: (step) => step.value, align: 'right' },
    { heading: 'Law', value: (step) => step.cite },
  ]);
}
