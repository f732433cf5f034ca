import { present, Refusal } from '@milkpool/figures';
import { formatMegabytes, LIMITS, type TableFile } from '@milkpool/tables';
import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import type { Request, Response } from 'express';
import multer, { MulterError } from 'multer';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { finalize, type Observable } from 'rxjs';
import { InvalidRequest } from '../../http';
import { fileOnDisk } from '../files/local-files';

const MOST_FILES = 100;
const LONGEST_NAME = 200;

/** Takes a request's `files` to a private folder, not into memory, and removes the folder when the request ends. */
@Injectable()
export class ReceiveFiles implements NestInterceptor {
  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const [request, response] = [
      context.switchToHttp().getRequest<Request>(),
      context.switchToHttp().getResponse<Response>(),
    ];
    const tooLarge = new Refusal(
      `One upload may hold ${formatMegabytes(LIMITS.fileBytes)}. Send fewer or smaller files.`,
    );
    if (Number(request.headers['content-length']) > LIMITS.fileBytes) throw tooLarge;

    const folder = await mkdtemp(join(tmpdir(), 'milkpool-upload-'));
    const remove = (): Promise<void> => rm(folder, { recursive: true, force: true }).catch(() => undefined);
    const limits = { fileSize: LIMITS.fileBytes, files: MOST_FILES, fields: 2 * LIMITS.columns, fieldSize: 8192 };
    try {
      await promisify(multer({ dest: folder, limits, defParamCharset: 'utf8' }).array('files'))(request, response);
    } catch (error) {
      await remove();
      if (error instanceof MulterError && error.code === 'LIMIT_FILE_SIZE') throw tooLarge;
      if (error instanceof Error && 'syscall' in error) throw error;
      throw new InvalidRequest(
        `The upload could not be read. Send up to ${MOST_FILES} files in the form field "files".`,
      );
    }
    return next.handle().pipe(finalize(() => void remove()));
  }
}

export function uploadedFiles(uploads: Express.Multer.File[] | undefined): [TableFile, ...TableFile[]] {
  if (!uploads?.length) throw new InvalidRequest('No file came. Send it as multipart/form-data, in the field "files".');
  const [first, ...rest] = uploads.map(({ path, originalname, size }) => {
    const name = originalname.slice(-LONGEST_NAME).replace(/[\p{Cc}\p{Cf}\p{Surrogate}]/gu, '_');
    return fileOnDisk(path, name || 'upload', size);
  });
  return [present(first, 'a file'), ...rest];
}
