import { parseArgs } from 'node:util';
import { type ServerName, serverNames } from './rig/server.ts';
import { type WorkloadName, workloadNames } from './workloads.ts';

const sectionNames = [
  'throughput',
  'pages',
  'memory',
  'start',
  'propagation',
  'import',
  'register',
  'billing',
  'mailing',
  'tickets',
  'busy',
  'rush',
  'gate',
] as const;
export type SectionName = (typeof sectionNames)[number] | 'profile';

export interface Options {
  /** The sections to run at each scale of the sample data. */
  readonly plan: ReadonlyMap<number, readonly SectionName[]>;
  readonly servers: readonly ServerName[];
  readonly workloads: readonly WorkloadName[];
  readonly rounds: number;
  readonly seconds: number;
  readonly warmUp: number;
  readonly samples: number | undefined;
  readonly match: RegExp | undefined;
  readonly keep: string | undefined;
}

const usage: string = `Usage: pnpm bench [flags]

  --sections LIST   ${sectionNames.join(',')}
  --sizes LIST      Scales of the sample data (100,1000; throughput and propagation then run at 100 only)
  --servers LIST    ${serverNames.join(',')}
  --workloads LIST  ${workloadNames.join(',')}
  --rounds N        Rounds of throughput and of the rush, and starts (3)
  --seconds N       Timed seconds of each workload (3)
  --warm-up N       Untimed seconds before them (2)
  --samples N       Samples of each page (40) and of each propagated change (300), and recipients of the mailing (10000)
  --match PATTERN   Only the pages whose title or path matches
  --profile         Profile Guildhall under each workload, or on the pages of --match
  --keep DIR        Keep the seeded databases in DIR, and reuse them`;

function chosen<Name extends string>(flag: string, text: string | undefined, names: readonly Name[]): readonly Name[] {
  const given = text?.split(',') ?? names;
  if (given.some((each) => !names.includes(each as Name))) throw new Error(`--${flag} takes ${names.join(',')}.`);
  return names.filter((name) => given.includes(name));
}

function amount(flag: string, text: string, least: number, most: number): number {
  const [value, whole] = [Number(text), Number.isInteger(least)];
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  throw new Error(`--${flag} takes a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`);
}

function planOf(sizes: string | undefined, sections: readonly SectionName[]): Options['plan'] {
  // Below a scale of 5, teams have fewer than 50 members.
  if (sizes !== undefined) return new Map(sizes.split(',').map((size) => [amount('sizes', size, 5, 10_000), sections]));
  const again = sections.filter((name) => ['pages', 'memory', 'start'].includes(name));
  return new Map(
    again.length > 0
      ? [
          [100, sections],
          [1000, again],
        ]
      : [[100, sections]],
  );
}

function parse(): Options {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: {
      sections: text,
      sizes: text,
      servers: text,
      workloads: text,
      rounds: { ...text, default: '3' },
      seconds: { ...text, default: '3' },
      'warm-up': { ...text, default: '2' },
      samples: text,
      match: text,
      keep: text,
      profile: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(usage);
    process.exit(0);
  }
  const measured = values.profile && !values.sections ? [] : chosen('sections', values.sections, sectionNames);
  return {
    plan: planOf(values.sizes, values.profile ? [...measured, 'profile'] : measured),
    servers: chosen('servers', values.servers, serverNames),
    workloads: chosen('workloads', values.workloads, workloadNames),
    rounds: amount('rounds', values.rounds, 1, 100),
    seconds: amount('seconds', values.seconds, 0.1, 600),
    warmUp: amount('warm-up', values['warm-up'], 0.1, 600),
    samples: values.samples === undefined ? undefined : amount('samples', values.samples, 1, 100_000),
    match: values.match === undefined ? undefined : new RegExp(values.match, 'i'),
    keep: values.keep,
  };
}

/** Ends the process at a bad flag, before anything has been started. */
export function readOptions(): Options {
  try {
    return parse();
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage}`);
    return process.exit(2);
  }
}
