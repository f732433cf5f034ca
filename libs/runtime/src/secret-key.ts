import { Refusal } from '@milkpool/figures';
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode, errorMessage } from './errors';
import type { Settings } from './settings';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** MILKPOOL_SECRET_KEY, or else a key file in the data folder, made when it is first needed. */
export class SecretKey {
  private secret?: string;

  constructor(private readonly settings: Pick<Settings, 'secretKey' | 'dataFolder'>) {}

  /** A key of 32 bytes for one purpose alone. */
  derive(purpose: string): Buffer {
    this.secret ??= this.settings.secretKey ?? readKeyFile(join(this.settings.dataFolder, 'secret.key'));
    return Buffer.from(hkdfSync('sha256', this.secret, 'milkpool', purpose, 32));
  }

  encrypt(text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.derive('encryption'), nonce);
    const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
    return Buffer.concat([nonce, body, cipher.getAuthTag()]).toString('base64');
  }

  decrypt(encrypted: string): string {
    const key = this.derive('encryption');
    const bytes = Buffer.from(encrypted, 'base64');
    try {
      const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
      decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
      return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
    } catch {
      throw new Refusal(
        'This was encrypted with another secret key. Set MILKPOOL_SECRET_KEY to the key that was in use when it ' +
          'was stored (the text of secret.key in that data folder).',
      );
    }
  }
}

function readKeyFile(path: string): string {
  try {
    if (!existsSync(path)) createKeyFile(path);
    return readFileSync(path, 'utf8').trim();
  } catch (error) {
    throw new Refusal(`Cannot keep a secret key in ${path} (${errorMessage(error)}). Set MILKPOOL_SECRET_KEY instead.`);
  }
}

/** Linked into place whole, so that processes which race all end with the same key. */
function createKeyFile(path: string): void {
  const draft = `${path}.${randomBytes(6).toString('hex')}`;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(draft, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, path);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}
