import {
  blocking,
  formatCount,
  Refusal,
  type Calculator,
  type CalculatorAnswer,
  type Finding,
} from '@milkpool/figures';

function attempt(calculator: Calculator, input: unknown): CalculatorAnswer | Refusal {
  try {
    return calculator.run(input);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function runAll(calculator: Calculator, inputs: unknown[]): CalculatorAnswer[] {
  const answers: CalculatorAnswer[] = [];
  const findings: Finding[] = [];
  for (const [index, input] of inputs.entries()) {
    const outcome = attempt(calculator, input);
    if (outcome instanceof Refusal) findings.push(blocking('invalid-item', `item ${index + 1}: ${outcome.message}`));
    else answers.push(outcome);
  }
  if (findings.length === 0) return answers;
  throw new Refusal(`${findings.length} of ${formatCount(inputs.length, 'item')} cannot be calculated.`, findings);
}

/** One answer for an object, and an array of them for an array. One bad item refuses the whole array. */
export function runInputs(calculator: Calculator, inputs: unknown): CalculatorAnswer | CalculatorAnswer[] {
  if (Array.isArray(inputs)) return runAll(calculator, inputs);
  const outcome = attempt(calculator, inputs);
  // The message names every bad field already; the findings repeat them for a form.
  if (outcome instanceof Refusal) throw new Refusal(outcome.message);
  return outcome;
}
