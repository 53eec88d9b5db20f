import type { Purpose } from '@guildhall/application/contracts/setup';
import type { Condition, Finding, Kernel, MergePart, Sampling } from '@guildhall/application/kernel';
import type { Sheet } from '@guildhall/application/kernel/sheets';
import type { Actor, Role } from '@guildhall/domain/kernel';
import type { Adapters } from '@guildhall/infrastructure/kernel';
import type { SmtpSettings } from '@guildhall/infrastructure/mail';
import type { BackupSettings, Installation } from '@guildhall/infrastructure/operations';
import type { GoogleSettings } from '@guildhall/infrastructure/workspace';
import type { WebModule } from '../kernel/index.ts';
import type { Contributions } from './contributions.ts';

export interface Surroundings {
  /** Without it, mail waits in the outbox. */
  readonly smtp?: SmtpSettings;
  /** Stands in for the address of Stripe's API, as a proxy or a mock does. */
  readonly stripeUrl?: string;
  /** Lets webhooks go to private addresses, and by plain HTTP. */
  readonly privateWebhooks?: boolean;
  /** Without it, no backup is made by itself. */
  readonly backups?: BackupSettings;
  /** How Google Workspace is reached, once an Admin has set it up. */
  readonly google?: GoogleSettings;
  /** What the status page checks. */
  readonly installation?: Installation;
  /** Where links in mail lead. */
  readonly baseUrl: () => URL;
}

/** What a domain is built on. It holds no service: those come through `uses`. */
export interface Setting extends Adapters, Surroundings {
  readonly contributions: Contributions;
  readonly url: string;
}

/** What other domains see of one. */
export interface Used<Name extends string = string, Service = unknown> {
  readonly name: Name;
  /** Never set. It exists so that the compiler can match services to names. */
  readonly contract?: Service;
}

/** The domains' services, by name. */
export type ServicesOf<Domains extends Used> = {
  readonly [Each in Domains as NonNullable<Each['contract']> extends never ? never : Each['name']]: NonNullable<
    Each['contract']
  >;
};

interface Definition<Name extends string, Uses extends Used, Ports, Service, Shown, Needs> {
  /** One lower-case word: that of its folders, its schema and its service. */
  readonly name: Name;
  /** The domains whose contracts its service may call. It is given those and no others. */
  readonly uses?: readonly Uses[];
  /**
   * The feature that it is part of, which an Admin can switch off. Its name is the message `feature.name.<feature>`.
   * Without one, the domain is always on.
   */
  readonly feature?: string;
  /** Those of `uses` that it only adds to. Their features can be switched off while its own is on. */
  readonly worksWithout?: readonly NoInfer<Uses>[];
  /** The kinds of organisation for which set-up leaves its feature on. Without this, all of them. */
  readonly suits?: readonly Exclude<Purpose, 'everything'>[];
  /** They can be held and granted only while the domain is on. */
  readonly roles?: readonly Role[];
  /** The kinds of record that webhooks can be told of, by their names in the audit log. */
  readonly announces?: readonly string[];
  /** The folders of its migrations and messages, for a domain that is not in Guildhall's own packages. */
  readonly migrations?: URL;
  readonly locales?: URL;
  /** Give its parameter a type, or the compiler checks `service` before it knows the ports. */
  readonly ports?: (setting: Setting) => Ports;
  /** The jobs that it registers run only while the domain is on. */
  readonly service?: (given: NoInfer<Kernel & Ports & ServicesOf<Uses>>, setting: Setting) => Service;
  /** Runs at each start, after the migrations: for reference data. */
  readonly prepare?: (service: NoInfer<Service>) => Promise<unknown>;
  readonly samples?: (
    given: NoInfer<Kernel & ServicesOf<Uses> & Record<Name, Service>>,
    sampling: Sampling,
  ) => Promise<void>;
  /** The kinds of record that can be imported and exported as spreadsheets. */
  readonly sheets?: readonly Sheet<NoInfer<Kernel & ServicesOf<Uses> & Record<Name, Service>>>[];
  /** The ways in which a reader may pick people out by what this domain knows. */
  readonly conditions?: (
    given: NoInfer<Kernel & Ports & ServicesOf<Uses>>,
    reader: Actor,
    service: NoInfer<Service>,
  ) => Promise<readonly Condition[]>;
  /** Its part when two people are merged, whether it is on or not. */
  readonly merge?: (given: NoInfer<Kernel & Ports & ServicesOf<Uses>>, service: NoInfer<Service>) => MergePart;
  /** What it has to say on the status page, while it is on. */
  readonly checks?: (service: NoInfer<Service>) => Promise<readonly Finding[]>;
  /** What pages get in place of the service, if not everyone may read all of it. */
  readonly guard?: (service: NoInfer<Service>) => Shown;
  /** Pages stitch domains together, so they may take any service that the site has. */
  readonly web?: (services: Needs, contributions: Contributions) => WebModule;
}

export interface Domain<Name extends string = string, Service = unknown, Shown = unknown, Needs = never>
  extends Used<Name, Service>,
    Omit<
      Definition<Name, Used, object, Service, Shown, Needs>,
      'service' | 'prepare' | 'samples' | 'sheets' | 'guard' | 'conditions' | 'merge' | 'checks'
    > {
  readonly service?: (given: never, setting: Setting) => Service;
  readonly prepare?: (service: never) => Promise<unknown>;
  readonly samples?: (given: never, sampling: Sampling) => Promise<void>;
  readonly sheets?: readonly Sheet<never>[];
  readonly guard?: (service: never) => Shown;
  readonly conditions?: (given: never, reader: Actor, service: never) => Promise<readonly Condition[]>;
  readonly merge?: (given: never, service: never) => MergePart;
  readonly checks?: (service: never) => Promise<readonly Finding[]>;
}

/** All that Guildhall knows of a domain. This checks the parts against each other, and builds nothing. */
export function defineDomain<
  const Name extends string,
  Uses extends Used = never,
  Ports extends object = object,
  Service = never,
  Shown = Service,
  Needs = unknown,
>(definition: Definition<Name, Uses, Ports, Service, Shown, Needs>): Domain<Name, Service, Shown, Needs> {
  return definition;
}

type ShownBy<Domains extends Domain> = {
  readonly [Each in Domains as Each['name']]: ReturnType<NonNullable<Each['guard']>>;
};

type Unmet<Each, Shown> =
  Each extends Domain<infer Name, unknown, unknown, infer Needs> ? (Shown extends Needs ? never : Name) : never;

/** Nothing more, if every domain's pages get the services that they ask for. Otherwise it names those that do not. */
export type PagesServed<Domains extends Domain> = [Unmet<Domains, ShownBy<Domains>>] extends [never]
  ? unknown
  : {
      readonly 'these ask for a service that is missing, or that pages get only guarded': Unmet<
        Domains,
        ShownBy<Domains>
      >;
    };
