import type { LegalDocument as Stored } from '@guildhall/domain/consent';
import { type Id, RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import {
  type ConsentService,
  documentQuery,
  type LegalDocument,
  newDocument,
  newEdition,
  recordQuery,
} from '../contracts/consent.ts';
import { type ActorId, byCode, byText, pageFrom, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { boundBy, type Shelved, topicOf, withEditions } from './library.ts';

type UseCases = Pick<
  ConsentService,
  'get' | 'getByIds' | 'editions' | 'list' | 'records' | 'create' | 'publish' | 'retire'
>;

const retiredToo = { includeDeleted: true };

export function documentUseCases(dependencies: Dependencies, { enforce }: Pick<ConsentService, 'enforce'>): UseCases {
  const { documents, editions, consents, hashOf, audit, identity, notifications, teams, clock, newId, unitOfWork } =
    dependencies;

  const shelved = async (id: Id): Promise<Shelved> =>
    (await withEditions(dependencies, [await documents.get(id, retiredToo)]))[0] as Shelved;
  const latest = async (found: readonly Stored[]): Promise<LegalDocument[]> =>
    (await withEditions(dependencies, found)).map(({ document }) => document);

  async function addEdition(
    actorId: ActorId,
    document: Stored,
    number: number,
    { text, graceDays }: z.output<typeof newEdition>,
  ): Promise<LegalDocument> {
    const { id, title } = document;
    const publishedAt = clock.now();
    const dueAt = secondsAfter(publishedAt, graceDays * 24 * 60 * 60);
    await editions.insert({ id: newId(), documentId: id, number, text, hash: hashOf(text), publishedAt, dueAt });
    await audit.record({ actorId, action: 'document.published', subjectId: id, facts: { edition: String(number) } });
    await notifications.resolve(topicOf(id));
    await notifications.notify({
      // Its author has to sign too.
      actorId: null,
      recipientIds: await identity.withAccounts(await boundBy(dependencies, document)),
      kind: 'membership',
      message: { key: 'document.notice', params: { title, due: { instant: dueAt } } },
      path: `/documents/${id}`,
      topic: topicOf(id),
    });
    return (await shelved(id)).document;
  }

  return {
    get: async (id) => (await shelved(id)).document,
    getByIds: async (ids) => latest(await documents.getByIds(ids, retiredToo)),
    editions: async (id) => (await shelved(id)).editions,
    records: async (documentId, query = {}) => consents.list({ ...parse(recordQuery, query), documentId }),

    async list(input = {}) {
      const { deleted = false, ...query } = parse(documentQuery, input);
      const found = (await documents.all(retiredToo)).filter(({ deletedAt }) => (deletedAt !== null) === deleted);
      return pageFrom(await latest(found), query, {
        text: ({ title }) => title,
        sorts: {
          title: byText(({ title }) => title, query.language),
          publishedAt: byCode(({ publishedAt }) => publishedAt),
        },
      });
    },

    create: (actorId, input) =>
      unitOfWork(async () => {
        const { title, teamId = null, ...first } = parse(newDocument, input);
        if (teamId !== null) await teams.expectExisting([teamId], 'teamId');
        return addEdition(
          actorId,
          await documents.insert({ id: newId(), title, teamId, deletedAt: null, version: 1 }),
          1,
          first,
        );
      }),

    publish: (actorId, id, input) =>
      unitOfWork(async () => {
        const next = parse(newEdition, input);
        const stored = await documents.lock(id);
        const { edition, text } = (await shelved(id)).document;
        if (text === next.text) throw new RuleViolation('document.unchanged', { field: 'text' });
        return addEdition(actorId, stored, edition + 1, next);
      }),

    retire: (actorId, id) =>
      unitOfWork(async () => {
        await documents.softDelete(await documents.lock(id), clock.now());
        await audit.record({ actorId, action: 'document.retired', subjectId: id });
        await notifications.resolve(topicOf(id));
        await enforce();
      }),
  };
}
