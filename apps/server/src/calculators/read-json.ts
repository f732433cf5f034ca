import { Refusal } from '@milkpool/figures';
import { errorMessage } from '@milkpool/runtime';
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';

/** JSON starts with an ASCII character, so even UTF-16 without a mark shows itself in the first two bytes. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

export function parseJson(bytes: Buffer, name: string): unknown {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.trim() === '') throw new Refusal(`${name} is empty. It must hold a JSON object or an array of them.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal(`${name} is not JSON: ${errorMessage(error)}. Add --example in place of the file to see one.`);
  }
}

/** A file, or standard input for `-`. */
export async function readJson(file: string): Promise<unknown> {
  const name = file === '-' ? 'Standard input' : file;
  const bytes = await buffer(file === '-' ? process.stdin : createReadStream(file)).catch((error: unknown) => {
    throw new Refusal(`${name} cannot be read: ${errorMessage(error)}.`);
  });
  return parseJson(bytes, name);
}
