import { findModules, loadModule } from '@milkpool/runtime';
import { Command } from 'commander';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SERVER_SOURCE = join(__dirname, '..');
const INDEX_FILE = join(__dirname, 'command-index.json');

/** What the list of commands needs to know of one, without loading it and Nest behind it. */
export interface IndexedCommand {
  name: string;
  summary: string;
  file: string;
}

export function commandFiles(): string[] {
  return findModules(SERVER_SOURCE, /\.commands$/);
}

export function registerFile(program: Command, file: string): void {
  loadModule<{ register(program: Command): void }>(SERVER_SOURCE, file).register(program);
}

/** The last step of the build. */
export function writeCommandIndex(): void {
  const index = commandFiles().flatMap((file): IndexedCommand[] => {
    const program = new Command();
    registerFile(program, file);
    return program.commands.map((command) => ({
      name: command.name(),
      summary: command.summary() || command.description(),
      file,
    }));
  });
  writeFileSync(INDEX_FILE, JSON.stringify(index));
}

export function readCommandIndex(): IndexedCommand[] | undefined {
  return existsSync(INDEX_FILE) ? (JSON.parse(readFileSync(INDEX_FILE, 'utf8')) as IndexedCommand[]) : undefined;
}
