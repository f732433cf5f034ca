import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SecretKey } from './secret-key';

const folder = mkdtempSync(join(tmpdir(), 'milkpool-key-'));
const unused = join(folder, 'unused');

afterAll(() => rmSync(folder, { recursive: true }));

it('makes a private key file on first use, whose text also serves as the setting', () => {
  const dataFolder = join(folder, 'data');
  const key = new SecretKey({ dataFolder });
  expect(existsSync(dataFolder)).toBe(false);

  const encrypted = key.encrypt('011000015');
  const file = join(dataFolder, 'secret.key');
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(new SecretKey({ dataFolder }).decrypt(encrypted)).toBe('011000015');
  expect(new SecretKey({ dataFolder: unused, secretKey: readFileSync(file, 'utf8').trim() }).decrypt(encrypted)).toBe(
    '011000015',
  );
  expect(existsSync(unused)).toBe(false);
});

it('hides that two texts are equal, and refuses another key', () => {
  const key = new SecretKey({ dataFolder: unused, secretKey: 'a'.repeat(32) });
  expect(key.encrypt('1')).not.toBe(key.encrypt('1'));
  expect(key.derive('sessions')).not.toEqual(key.derive('encryption'));
  const other = new SecretKey({ dataFolder: unused, secretKey: 'b'.repeat(32) });
  expect(() => other.decrypt(key.encrypt('1'))).toThrow('another secret key');
});
