import { deadlineFor } from '@guildhall/domain/consent';
import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { type ConsentService, signing } from '../contracts/consent.ts';
import { restrictionLifted } from '../contracts/people.ts';
import { endings, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { boundBy, topicOf, withEditions } from './library.ts';
import { editionsSigned, signaturesOf } from './signatures.ts';

export interface Obligations
  extends Pick<ConsentService, 'obligationsOf' | 'unsigned' | 'sign' | 'isRestricted' | 'enforce'> {
  /** For someone whom fewer documents may now bind: drops the calls to sign those, and a restriction that they caused. */
  release(personId: Id): Promise<void>;
}

export function obligationUseCases(dependencies: Dependencies): Obligations {
  const { documents, consents, restrictions, audit, notifications, teams, clock, events, unitOfWork } = dependencies;

  const obligationsOf: Obligations['obligationsOf'] = async (personId) => {
    const { teamIds } = await teams.standingOf(personId);
    const applying = (await documents.all()).filter(({ teamId }) => teamId === null || teamIds.includes(teamId));
    const given = applying.length === 0 ? [] : await signaturesOf(dependencies, personId);
    return (await withEditions(dependencies, applying)).map(({ document, editions }) => {
      const last = given.findLast(({ documentId }) => documentId === document.id);
      const deadline = deadlineFor(editions, last?.edition ?? 0) ?? null;
      return { ...document, deadline, signedAt: deadline === null ? (last?.at ?? null) : null };
    });
  };

  async function overdue(): Promise<Set<Id>> {
    const now = clock.now();
    const late = new Set<Id>();
    for (const { document, editions } of await withEditions(dependencies, await documents.all())) {
      // Held, so that nobody signs between being found late and being restricted.
      await documents.lock(document.id, { includeDeleted: true });
      const signed = await editionsSigned(dependencies, document.id);
      for (const personId of await boundBy(dependencies, document)) {
        const deadline = deadlineFor(editions, signed.get(personId) ?? 0);
        if (deadline !== undefined && deadline <= now) late.add(personId);
      }
    }
    return late;
  }

  async function lift(personId: Id): Promise<void> {
    await restrictions.purge(personId);
    await audit.record({ actorId: null, action: 'person.restrictionLifted', subjectId: personId });
    await events.publish(restrictionLifted, { personId });
  }

  return {
    obligationsOf,
    isRestricted: (personId) => restrictions.has(personId),

    async unsigned(id) {
      const [shelved] = await withEditions(dependencies, await documents.getByIds([id]));
      if (!shelved) return [];
      const signed = await editionsSigned(dependencies, id);
      return (await boundBy(dependencies, shelved.document)).filter(
        (personId) => signed.get(personId) !== shelved.document.edition,
      );
    },

    async release(personId) {
      const owed = await obligationsOf(personId);
      for (const { id } of await documents.all()) {
        if (!owed.some((each) => each.id === id)) await notifications.resolve(topicOf(id), personId);
      }
      const stillLate = owed.some(({ deadline }) => deadline !== null && deadline <= clock.now());
      if (!stillLate && (await restrictions.has(personId))) await lift(personId);
    },

    sign: (personId, id, input) =>
      unitOfWork(async () => {
        const { edition } = parse(signing, input);
        await documents.lock(id);
        const owed = await obligationsOf(personId);
        const document = owed.find((each) => each.id === id);
        if (!document) throw new RuleViolation('document.notForYou');
        if (document.edition !== edition) throw new RuleViolation('document.outdated');
        const at = clock.now();
        const record = await consents.insert({ personId, documentId: id, edition, hash: document.hash, at });
        await audit.record({
          actorId: personId,
          action: 'document.signed',
          subjectId: id,
          facts: { edition: String(edition) },
        });
        await notifications.resolve(topicOf(id), personId);
        const stillLate = owed.some((each) => each !== document && each.deadline !== null && each.deadline <= at);
        if (!stillLate && (await restrictions.has(personId))) await lift(personId);
        return record;
      }),

    enforce: () =>
      unitOfWork(async () => {
        const late = await overdue();
        for (const { id } of await restrictions.all()) if (!late.delete(id)) await lift(id);
        await restrictions.insertMany([...late].map((id) => ({ id, version: 1 })));
        await audit.recordMany(
          [...late].map((subjectId) => ({ actorId: null, action: 'person.restricted', subjectId })),
        );
        for (const personId of late) await events.publish(endings.restriction, { actorId: null, personId });
      }),
  };
}
