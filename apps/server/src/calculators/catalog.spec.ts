import { CALCULATORS } from './catalog';
import { inputFields } from './input-fields';

const within = (field) => [field, ...(field.fields ?? field.item?.fields ?? []).flatMap(within)];

describe('the catalog', () => {
  it('gives each calculator its own name', () => {
    const names = CALCULATORS.map(({ name }) => name);
    expect(new Set(names).size).toBe(names.length);
  });

  describe.each(CALCULATORS)('$name', (calculator) => {
    it('answers its example in plain JSON, with a paragraph for every step', () => {
      const answer = calculator.run(calculator.example);
      expect(JSON.parse(JSON.stringify(answer))).toEqual(answer);
      expect(answer.steps.length).toBeGreaterThan(0);
      expect(answer.steps.filter(({ label, cite, value }) => !label || !cite || !value)).toEqual([]);
    });

    it('has a title for every field of its form', () => {
      const fields = inputFields(calculator).flatMap(within);
      expect(fields.filter(({ name, title }) => title === name)).toEqual([]);
    });

    it('refuses a misspelt field', () => {
      expect(() => calculator.run({ ...(calculator.example as object), princpal: '1' })).toThrow('princpal');
    });
  });
});
