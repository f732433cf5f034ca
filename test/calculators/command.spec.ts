import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { milkpool, tempFolder } from '../support';

// Nothing listens here, so a command that opened the database would fail.
const NO_DATABASE = { DATABASE_URL: 'postgres://localhost/none?host=/nonexistent' };
const calc = (args, input?) => milkpool(['calc', ...args], NO_DATABASE, { input: JSON.stringify(input) });
const policy = { cropYear: 2025, plan: 'individual', coveragePct: 75, premium: '1000' };

describe('milkpool calc', () => {
  it('lists the names, one a line', async () => {
    const { stdout } = await calc(['--list']);
    expect(stdout.split('\n')).toEqual(expect.arrayContaining(['class-prices', 'prompt-payment', 'fx-fixing']));
  });

  it('runs the example that it prints, from a file as PowerShell saves it', async () => {
    const file = join(tempFolder(), 'hogs.json');
    writeFileSync(file, `\ufeff${(await calc(['lean-hog-index', '--example'])).stdout}`, 'utf16le');
    const { code, stdout } = await calc(['lean-hog-index', file]);
    expect(code).toBe(0);
    expect(JSON.parse(stdout).index).toBe('65.03');
  });

  it('describes nested fields by their paths', async () => {
    expect((await calc(['lean-hog-index', '--fields'])).stdout).toMatch(/days\[\]\.sales\[\]\.head +integer +yes/);
  });

  it('answers an array with an array', async () => {
    const { stdout } = await calc(['crop-subsidy', '-'], [policy, { ...policy, cropYear: 2026 }]);
    expect(JSON.parse(stdout).map(({ subsidy }) => subsidy)).toEqual(['550.00', '600.00']);
  });

  it('names the item and the field that it refuses, and prints no answer', async () => {
    const { code, stdout, stderr } = await calc(['crop-subsidy', '-'], [policy, { ...policy, premium: '1,000' }]);
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/item 2: .*premium: must be dollars and cents/);
  });

  it.each([
    [['crop-subsidy', 'absent.json'], 1, 'absent.json cannot be read'],
    [['crop', '-'], 2, 'no calculator named "crop"'],
    [['crop-subsidy'], 2, 'name a JSON file'],
  ])('calc %j exits %i', async (args, code, message) => {
    expect(await calc(args)).toMatchObject({ code, stderr: expect.stringContaining(message) });
  });
});
