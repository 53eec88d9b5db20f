import { change, create, isTrading } from '@guildhall/domain/clients';
import { expectVersion, InvalidInput, NotFound, RuleViolation } from '@guildhall/domain/kernel';
import { type ClientsService, clientChanges, clientPurging, clientQuery, newClient } from '../contracts/clients.ts';
import { audited, fold, heedEndings, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { clientsEndings } from './endings.ts';
import { createImporting } from './importing.ts';
import { occurrenceOf } from './occurrences.ts';
import { faultyReferences, type Revision } from './references.ts';

export function createClientsService(dependencies: Dependencies): ClientsService {
  const { clients, audit, clock, newId, unitOfWork, events } = dependencies;
  const records = audited(clients, dependencies);
  heedEndings(events, clientsEndings, undefined);

  const list: ClientsService['list'] = async (query = {}) => clients.list(parse(clientQuery, query));

  async function expectReferences(revision: Revision): Promise<void> {
    const faults = await faultyReferences(dependencies, [revision]);
    if (faults.length > 0) throw new InvalidInput(faults.map(([, issue]) => issue));
  }

  return {
    ...createImporting(dependencies),
    get: (id, scope) => clients.get(id, scope),
    getByIds: (ids, scope) => clients.getByIds(ids, scope),
    getByCodes: (codes) => clients.withCodes(codes.flatMap((code) => (code.includes('\0') ? [] : fold(code.trim())))),
    list,

    async hold(id, field) {
      const client = await clients.lock(id).catch((error: unknown) => {
        if (!(error instanceof NotFound)) throw error;
      });
      if (!client || !isTrading(client)) throw new InvalidInput([{ field, code: 'client.notAvailable' }]);
      return client;
    },

    create: (actorId, input) =>
      unitOfWork(async () => {
        const draft = create(newId(), parse(newClient, input), clock.now());
        await expectReferences({ after: draft });
        const after = await clients.insert(draft);
        await audit.record(occurrenceOf(actorId, { after }));
        return after;
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(clientChanges, input);
        const before = await clients.get(id);
        expectVersion(before, version);
        const changed = change(before, changes, clock.now());
        await expectReferences({ before, after: changed });
        const after = await clients.update(changed);
        await audit.record(occurrenceOf(actorId, { before, after }));
        return after;
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        await clients.lockHierarchy();
        const found = await clients.get(id);
        if ((await list({ parentId: id, limit: 1 })).total > 0) throw new RuleViolation('client.hasChildren');
        return records.softDelete(change(found, {}, clock.now()), { actorId, action: 'client.deleted' });
      }),

    restore: (actorId, id) =>
      unitOfWork(async () => {
        await clients.lockHierarchy();
        const note = { actorId, action: 'client.restored' } as const;
        return records.restore(await clients.get(id, { includeDeleted: true }), note, async (deleted) => {
          if (deleted.parentId !== null && !(await clients.exists(deleted.parentId))) {
            throw new RuleViolation('client.parentDeleted');
          }
          return change(deleted, {}, clock.now());
        });
      }),

    purge: (actorId, id) =>
      unitOfWork(async () => {
        await clients.lockHierarchy();
        // This waits for whoever holds the client, so that the handlers see what they saved.
        const { code, name } = await clients.lock(id, { includeDeleted: true });
        await events.publish(clientPurging, { clientId: id });
        await clients.purge(id);
        await audit.record({ actorId, action: 'client.purged', subjectId: id, before: { code, name } });
      }),

    exportPersonalData: async (personId) => ({
      responsibleFor: (await clients.lookedAfterBy(personId)).map(({ code, name }) => ({ code, name })),
    }),

    erasePersonalData: ({ personId, terms }) =>
      unitOfWork(async () => {
        const now = clock.now();
        const theirs = await clients.lookedAfterBy(personId);
        await clients.updateMany(theirs.map((client) => change(client, { responsibleId: null }, now)));
        await clients.mask(terms);
      }),
  };
}
