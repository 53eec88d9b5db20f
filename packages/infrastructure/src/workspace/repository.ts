import type {
  AccountRepository,
  GrantRepository,
  LinkRepository,
  OutboxRepository,
  ResourceRepository,
  SightingRepository,
  WorkspacePorts,
} from '@guildhall/application/workspace';
import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Connection, OutboxEntry } from '@guildhall/domain/workspace';
import { and, count, eq, isNotNull, isNull, lt, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { alphabetical, inText, oneOf, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { accounts, connections, grants, links, outbox, resources, runs, sightings } from './tables.ts';

export function connectionRepository(database: Database): Stored<Connection, WorkspacePorts['connections'], string> {
  return tableRepository(database, connections, { entity: 'connection' });
}

export function runRepository(database: Database): WorkspacePorts['runs'] {
  return tableRepository(database, runs, { entity: 'run' });
}

export function resourceRepository(database: Database): ResourceRepository {
  const options = { entity: 'group or folder', freeText: ['name', 'address'] };
  return tableRepository(database, resources, options, ({ db, pager, rowsWhere }) => ({
    withReference: rowsWhere((reference) => eq(resources.reference, reference)),
    list: pager<Parameters<ResourceRepository['list']>[0]>({
      filters: { shape: oneOf(resources.shape) },
      search: inText(resources.name, resources.address),
      sorts: { name: alphabetical(resources.name) },
    }),
    countDrifted: async () =>
      (await db.select({ total: count() }).from(resources).where(sql`${resources.drift} <> '[]'`))[0]?.total ?? 0,
  }));
}

export function linkRepository(database: Database): LinkRepository {
  const options = { entity: 'link', uniqueText: ['asked'], rules: { links_once: { code: 'workspace.alreadyLinked' } } };
  return tableRepository(database, links, options, ({ db, rowsWhere }) => ({
    ofTeams: rowsWhere((ids) => sql`${links.teamId} = any(${ids})`),
    ofResources: rowsWhere((ids) => sql`${links.resourceId} = any(${ids})`),
    waiting: () => db.select().from(links).where(isNull(links.resourceId)).orderBy(links.id).execute(),
  }));
}

export function grantRepository(database: Database): GrantRepository {
  return tableRepository(database, grants, { entity: 'grant' }, ({ db, rowsWhere }) => ({
    ofResource: rowsWhere((id) => eq(grants.resourceId, id)),
    ofPerson: rowsWhere((id) => eq(grants.personId, id)),
    async purgeMany(ids: readonly Id[]) {
      if (ids.length > 0) await db.delete(grants).where(sql`${grants.id} = any(${sql.param(ids)})`);
    },
  }));
}

export function outboxRepository(database: Database): OutboxRepository {
  const unchanged = ({ id, mark }: OutboxEntry) => and(eq(outbox.id, id), eq(outbox.mark, mark));
  return tableRepository(database, outbox, { entity: 'outbox entry' }, ({ db }) => ({
    settle: async (entry: OutboxEntry) => void (await db.delete(outbox).where(unchanged(entry))),
    postpone: async (entry: OutboxEntry) =>
      void (await db.update(outbox).set({ attempts: entry.attempts, dueAt: entry.dueAt }).where(unchanged(entry))),
  }));
}

export function accountRepository(database: Database): AccountRepository {
  const options = {
    entity: 'account',
    freeText: ['address', 'givenName', 'familyName', 'orgUnit'],
    rules: {
      accounts_one_each: { code: 'workspace.hasAccount', field: 'personId' },
      accounts_asked_once: { code: 'workspace.problem.addressTaken', field: 'address' },
    },
  };
  return tableRepository(database, accounts, options, ({ db, pager, rowsWhere }) => ({
    ofPeople: rowsWhere((ids) => sql`${accounts.personId} = any(${ids})`),
    withReferences: rowsWhere((references) => sql`${accounts.reference} = any(${references})`),
    withAddress: rowsWhere((address) => eq(accounts.address, address)),
    withPassword: () => db.select().from(accounts).where(isNotNull(accounts.sealedPassword)).execute(),
    async activeOwnerIds() {
      const isOwned = and(eq(accounts.state, 'active'), isNotNull(accounts.personId));
      return (await db.select({ id: accounts.personId }).from(accounts).where(isOwned)).flatMap(({ id }) => id ?? []);
    },
    list: pager<Parameters<AccountRepository['list']>[0]>({
      filters: { state: oneOf(accounts.state), personId: accounts.personId },
      search: inText(accounts.address, accounts.givenName, accounts.familyName),
      sorts: { address: accounts.address },
    }),
    purgeUnlinked: async () => void (await db.delete(accounts).where(isNull(accounts.personId))),
  }));
}

export function sightingRepository(database: Database): SightingRepository {
  return tableRepository(database, sightings, { entity: 'sighting' }, ({ db }) => ({
    async note(seen: Parameters<SightingRepository['note']>[0]) {
      const [hashes, times] = [sql.param(seen.map(({ hash }) => hash)), sql.param(seen.map(({ at }) => at))];
      const fresh = await db
        .insert(sightings)
        .select(sql`select hash, at::timestamptz from unnest(${hashes}::text[], ${times}::text[]) as seen (hash, at)`)
        .onConflictDoNothing()
        .returning({ hash: sightings.hash });
      return fresh.map(({ hash }) => hash);
    },
    purgeBefore: async (at: Instant) => void (await db.delete(sightings).where(lt(sightings.at, at))),
  }));
}
