import { isDate, Refusal, type IsoDate } from '@milkpool/figures';
import { resolve } from 'node:path';
import { z } from 'zod';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

function serverUrl(scheme: RegExp, example: string): z.ZodOptional<z.ZodString> {
  return z
    .string()
    .refine((text) => scheme.test(text) && URL.canParse(text.replace('@/', '@localhost/')), `must look like ${example}`)
    .optional();
}

const environmentSchema = z.object({
  DATABASE_URL: serverUrl(/^postgres(ql)?:\/\//, 'postgres://user:password@host:5432/database'),
  REDIS_URL: serverUrl(/^rediss?:\/\//, 'redis://host:6379'),
  MILKPOOL_DATA: z.string().default('.milkpool'),
  MILKPOOL_TODAY: z.string().refine(isDate, 'must be a date, written like 2025-03-09').optional(),
  MILKPOOL_SECRET_KEY: z.string().min(32, 'must be at least 32 characters: try `openssl rand -hex 32`').optional(),
  MILKPOOL_LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`).default('info'),
});

/** What the environment asks for, checked once at start. */
export class Settings {
  /** Without it, the embedded database in the data folder is used. */
  readonly databaseUrl?: string;
  readonly redisUrl?: string;
  readonly dataFolder: string;
  readonly today?: IsoDate;
  readonly secretKey?: string;
  readonly logLevel: (typeof LOG_LEVELS)[number];

  constructor(environment: Record<string, string | undefined>) {
    const given = Object.entries(environment).filter(([, value]) => value !== '');
    const parsed = environmentSchema.safeParse(Object.fromEntries(given));
    if (!parsed.success) {
      // The values are left out, since some hold passwords.
      throw new Refusal(parsed.error.issues.map(({ path, message }) => `${path.join('.')} ${message}.`).join('\n'));
    }
    this.databaseUrl = parsed.data.DATABASE_URL;
    this.redisUrl = parsed.data.REDIS_URL;
    this.dataFolder = resolve(parsed.data.MILKPOOL_DATA);
    this.today = parsed.data.MILKPOOL_TODAY;
    this.secretKey = parsed.data.MILKPOOL_SECRET_KEY;
    this.logLevel = parsed.data.MILKPOOL_LOG_LEVEL;
  }
}
