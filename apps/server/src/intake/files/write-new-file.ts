import { Refusal } from '@milkpool/figures';
import { writeFile } from 'node:fs/promises';

/** Never over a file that is there: it may be a month's work. */
export async function writeNewFile(path: string, content: Parameters<typeof writeFile>[1]): Promise<void> {
  await writeFile(path, content, { flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EEXIST'
      ? new Refusal(`${path} already exists and was left alone. Choose another name.`)
      : error;
  });
}
