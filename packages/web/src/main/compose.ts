import type { Conditions, HoldsPersonalData, Jobs, Kernel, MergePart, Samples } from '@guildhall/application/kernel';
import { type OpenSheet, openSheet } from '@guildhall/application/kernel/sheets';
import { addMessages } from '../kernel/language/catalogue.ts';
import { translate } from '../kernel/language/readers.ts';
import type { Part } from '../kernel/module.ts';
import { actorOf } from './actors.ts';
import type { Contributions } from './contributions.ts';
import type { Domain, ServicesOf, Setting } from './domain.ts';
import type { features } from './domains/index.ts';
import { offersOf, unsuitedTo } from './graph.ts';
import type { Timed } from './timings.ts';

export interface Composition {
  readonly services: Readonly<Record<string, object>>;
  /** Loads the reference data that is missing. */
  prepare(): Promise<void>;
  /** Builds every domain's pages and routes. */
  parts(): Part[];
  /** The domains whose feature is off now. */
  switchedOff(): Promise<ReadonlySet<string>>;
}

interface Ground extends Omit<Setting, 'contributions'> {
  readonly kernel: Kernel;
  readonly timed: Timed;
  readonly off: readonly string[];
}

/** Whatever must not be forgotten also stands in the domain's tables, where it is found once the domain is on again. */
function pausable(jobs: Jobs, isOff: () => Promise<boolean>): Jobs {
  return {
    enqueue: jobs.enqueue,
    handle: (type, run) => jobs.handle(type, async (payload) => (await isOff()) || run(payload)),
    every: (name, minutes, run) => jobs.every(name, minutes, async () => (await isOff()) || run()),
  };
}

/** Builds each domain once, from the services of those that it uses, which must come before it. */
export function compose(domains: readonly Domain[], { kernel, timed, off, ...ground }: Ground): Composition {
  const services: Record<string, object> = {};
  const holders: Record<string, HoldsPersonalData> = {};
  const mergeParts: MergePart[] = [];
  const conditions = new Map<Domain, Conditions>();
  const samples = new Map<Domain, Samples>();
  const sheets = new Map<Domain, OpenSheet[]>();

  const switchedOff = ground.stores.remember(async () => {
    const all = await (services as ServicesOf<typeof features>).features.all();
    const isOff = ({ feature }: Domain): boolean => all.some(({ name, on }) => name === feature && !on);
    return new Set(domains.filter(isOff).map(({ name }) => name));
  });

  async function fromThoseOn<Item>(itemsOf: (domain: Domain) => Item | readonly Item[] | undefined): Promise<Item[]> {
    const names = await switchedOff();
    return domains.flatMap((domain) => (names.has(domain.name) ? [] : (itemsOf(domain) ?? [])));
  }

  function parts(): Part[] {
    const shown = Object.fromEntries(
      domains.map(({ name, guard }) => [name, guard?.(services[name] as never) ?? services[name]]),
    );
    return domains.flatMap(({ name, web }) => (web ? { ...web(shown as never, contributions), name } : []));
  }
  // Built at the first use, since a program that serves no pages may never need them.
  let offering: readonly Part[] | undefined;

  const contributions: Contributions = {
    features: offersOf(domains, off),
    unsuitedTo: (purpose) => unsuitedTo(domains, purpose),
    holders,
    mergeParts,
    allRoles: domains.flatMap(({ roles = [] }) => roles),
    get allSheets() {
      return [...sheets.values()].flat();
    },
    sheets: () => fromThoseOn((domain) => sheets.get(domain)),
    roles: ground.stores.remember(() => fromThoseOn(({ roles }) => roles)),
    announced: () => fromThoseOn(({ announces }) => announces),
    samples: () => fromThoseOn((domain) => samples.get(domain)),
    async findings() {
      const asked = await fromThoseOn(({ name, checks }) => checks?.(services[name] as never));
      return (await Promise.all(asked)).flat();
    },
    actorOf: (id) => actorOf(services as never, id),
    bulkActions() {
      offering ??= parts();
      return fromThoseOn(({ name }) => offering?.find((part) => part.name === name)?.bulkActions);
    },
    async conditions(reader) {
      const offers = await fromThoseOn((domain) => conditions.get(domain));
      return (await Promise.all(offers.map((offer) => offer(reader)))).flat();
    },
  };
  const setting: Setting = { ...ground, contributions };

  for (const domain of domains) {
    const { name, feature, locales, uses = [], samples: addSamples } = domain;
    if (locales) addMessages(locales);
    const jobs = feature ? pausable(kernel.jobs, async () => (await switchedOff()).has(name)) : kernel.jobs;
    const given = { ...kernel, jobs, ...Object.fromEntries(uses.map((used) => [used.name, services[used.name]])) };
    const withPorts = { ...domain.ports?.(setting), ...given } as never;
    const built = domain.service?.(withPorts, setting) as object | undefined;
    if (!built) continue;
    const service = timed(name, built);
    services[name] = service;
    if ('erasePersonalData' in service) holders[name] = service as HoldsPersonalData;
    if (domain.merge) mergeParts.push(domain.merge(withPorts, service as never));
    conditions.set(domain, async (reader) => (await domain.conditions?.(withPorts, reader, service as never)) ?? []);
    const withOwn = { ...given, [name]: service } as never;
    if (addSamples) samples.set(domain, (sampling) => addSamples(withOwn, sampling));
    sheets.set(domain, domain.sheets?.map((sheet) => openSheet(sheet, withOwn, translate)) ?? []);
  }

  return {
    services,
    switchedOff,
    async prepare() {
      for (const { name, prepare } of domains) await prepare?.(services[name] as never);
    },
    parts,
  };
}
