import { dataOf } from './client';

/** A `bodySerializer` for a route that takes files. */
export function asFormData(body: object | undefined): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(body ?? {})) {
    for (const each of [value].flat()) {
      if (each !== undefined && each !== null) form.append(name, each instanceof Blob ? each : String(each));
    }
  }
  return form;
}

function fileNameOf(response: Response): string {
  const header = response.headers.get('Content-Disposition') ?? '';
  const encoded = /filename\*=UTF-8''(.+)$/.exec(header)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/filename="(.+?)"/.exec(header)?.[1] ?? 'download');
}

export type FileCall = Promise<{ data?: Blob; error?: unknown; response: Response }>;

/** Saves the answer to a call made with `parseAs: 'blob'`, under the name that the server gave it. */
export async function saveFile(call: FileCall): Promise<void> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await dataOf(call));
  link.download = fileNameOf((await call).response);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
