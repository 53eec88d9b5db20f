import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../manifests.ts';

/** Uses of the command line, which are run in order on one database. */
export interface CommandLine {
  /** Files that the commands read. */
  readonly files: Readonly<Record<string, string>>;
  /** `prints` is a regular expression. `code` is the exit code, if that is not 0. */
  readonly commands: readonly { readonly args: readonly string[]; readonly prints: string; readonly code?: number }[];
  /** `serve` must start with each `good` value, and name each setting that has a `bad` one. */
  readonly settings: Readonly<Record<string, { readonly good?: string; readonly bad: string }>>;
}

const use = (line: string, prints: string): CommandLine['commands'][number] => ({ args: line.split(' '), prints });

const reading = '--column What=title --date-order dayFirst --decimal-mark comma --encoding utf-8 --header-row 1';

const commandLine: CommandLine = {
  files: { 'tasks.csv': 'What,Due\nSweep the yard,03/04/2031\n' },
  commands: [
    use('migrate', 'up to date'),
    use('admin --email sample.admin@example.org --name Sample', 'is an administrator'),
    use('token --email sample.admin@example.org', '^\\S{20,}\\n$'),
    use(`import tasks tasks.csv --dry-run ${reading}`, '1 to create'),
    { ...use('import tasks tasks.csv --dry-run --sheet Missing', 'Missing'), code: 1 },
    use('import tasks tasks.csv --dry-run --create --refused refused.csv', '1 to create'),
    use('seed --demo --scale 1', 'Sample data added'),
    use('export tasks --format csv --language es', 'Título'),
    use('backup copy.gz', 'Backed up'),
    use('verify copy.gz', 'restores'),
    { ...use('verify copy.gz --identity tasks.csv', 'no private key'), code: 1 },
    use('unseed', 'The sample data is gone'),
    use('doctor', 'No background work has failed'),
  ],
  settings: {
    HOST: { good: '127.0.0.1', bad: 'a b' },
    PORT: { good: '0', bad: '-1' },
    BASE_URL: { good: 'https://example.org', bad: 'example' },
    DATABASE_URL: { bad: 'example' },
    DATABASE_POOL_SIZE: { good: '2', bad: '0' },
    GOOGLE_API_URL: { good: 'http://127.0.0.1:1', bad: 'example' },
    STRIPE_API_URL: { good: 'http://127.0.0.1:1', bad: 'example' },
    SMTP_URL: { good: 'smtp://user:password@127.0.0.1:1', bad: 'example' },
    MAIL_FROM: { good: 'club@example.org', bad: 'example' },
    MAIL_PER_HOUR: { good: '500', bad: '0' },
    SECRET_KEY: { good: 'a-sample-key-that-protects-nothing', bad: 'short' },
    DATA_DIR: { good: 'data', bad: 'node_modules' },
    BACKUP_DIR: { good: 'off', bad: 'node_modules' },
    BACKUP_KEEP: { good: '7', bad: '0' },
    BACKUP_RECIPIENTS: { bad: 'example' },
    TRUST_PROXY: { good: 'loopback,192.0.2.0/24', bad: 'example' },
    WEBHOOKS_ALLOW_PRIVATE: { good: 'true', bad: 'example' },
    RATE_LIMIT: { good: '100', bad: '0' },
    LOG_LEVEL: { good: 'silent', bad: 'example' },
  },
};

/** The uses above, provided that they leave out no command, flag or setting that the source declares. */
export async function wholeCommandLine(): Promise<CommandLine> {
  const main = join(checkout, 'packages/web/src/main');
  const settings = readFileSync(join(main, 'configuration.ts'), 'utf8').match(/(?<=^ {2})[A-Z_]+(?=:)/gm) ?? [];
  const declared: string[] = [...settings];
  for (const file of globSync(join(main, 'commands/*.ts'))) {
    if (!/^export const \w+: Command\b/m.test(readFileSync(file, 'utf8'))) continue;
    for (const { usage, options = {} } of Object.values<{ usage?: string; options?: object }>(await import(file))) {
      if (usage) declared.push(...usage.split(' ', 1), ...Object.keys(options).map((flag) => `--${flag}`));
    }
  }
  // The tests run these two themselves.
  const used = ['serve', 'restore', ...commandLine.commands.flatMap(({ args }) => args)];
  const missing = declared.filter((name) => !used.includes(name) && !(name in commandLine.settings));
  if (missing.length > 0) throw new Error(`Add a use of ${missing.join(', ')} to ${import.meta.filename}.`);
  return commandLine;
}
