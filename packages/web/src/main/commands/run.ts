import { parseArgs } from 'node:util';
import { ExpectedError, InvalidInput } from '@guildhall/domain/kernel';
import { OperatorError } from '@guildhall/infrastructure/kernel';
import { catalogue } from '../../kernel/language/catalogue.ts';
import { readConfiguration } from '../configuration.ts';
import type { Domain } from '../domain.ts';
import type { GuildhallOptions } from '../guildhall.ts';
import { backup, restore, verify } from './backups.ts';
import type { Command, Invocation } from './command.ts';
import { migrate, seed, unseed } from './data.ts';
import { doctor } from './doctor.ts';
import { admin, token } from './people.ts';
import { serve } from './serve.ts';
import { exportFile, importFile } from './spreadsheets.ts';

const commands: ReadonlyMap<string, Command> = new Map(
  Object.entries({
    serve,
    migrate,
    admin,
    token,
    seed,
    unseed,
    import: importFile,
    export: exportFile,
    backup,
    restore,
    verify,
    doctor,
  }),
);

const usage: string = [
  'Usage: guildhall COMMAND',
  '',
  ...[...commands.values()].map((each) => `  ${each.usage.padEnd(32)}${each.summary}`),
].join('\n');

function readArguments(
  { options, positionals: names = [], usage: own }: Command,
  args: string[],
): Record<string, unknown> {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (positionals.length !== names.length) throw new Error('Wrong number of arguments');
    return { ...values, ...Object.fromEntries(names.map((name, index) => [name, positionals[index]])) };
  } catch (error) {
    throw new OperatorError(`${(error as Error).message.split(/\.\s/)[0]}. Usage: guildhall ${own}`);
  }
}

/** One line for what the operator can mend. Anything else is a bug, and keeps its stack. */
function explain(error: unknown): unknown {
  if (error instanceof OperatorError) return error.message;
  if (!(error instanceof ExpectedError)) return error;
  const { t, has } = catalogue.en;
  if (error instanceof InvalidInput)
    return error.issues.map(({ field, code, params }) => `${field}: ${t(code, params)}`).join(' ');
  return has(error.code) ? t(error.code, error.params) : error.message;
}

async function main([name = 'help', ...args]: readonly string[], program: Invocation['program']): Promise<void> {
  if (name === 'help' || [name, ...args].some((each) => each === '--help' || each === '-h')) return console.log(usage);
  const command = commands.get(name);
  if (!command) throw new OperatorError(`There is no command "${name}". Try: guildhall help`);
  const stop = new AbortController();
  // Not `once`: a package manager passes on the Ctrl-C that the terminal has already sent, so it comes twice.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort());
  await command.run({
    program,
    values: readArguments(command, args),
    configuration: readConfiguration(),
    stopping: stop.signal,
  });
}

/** Runs the command in the process's arguments, as `guildhall` does, and then ends the process. */
export async function runCommandLine<Own extends Domain = never>(
  program: Pick<GuildhallOptions<Own>, 'domains' | 'off'> = {},
): Promise<void> {
  await main(process.argv.slice(2), program as Invocation['program']).catch((error: unknown) => {
    console.error(explain(error));
    process.exitCode = 1;
  });
  // Work that was interrupted may still hold a connection open.
  setTimeout(() => process.exit(), 500).unref();
}
