import type { Consent } from '@guildhall/domain/consent';
import type { Id } from '@guildhall/domain/kernel';
import type { Dependencies } from './dependencies.ts';

/** Earliest edition first, with what the person's merged duplicates signed. */
export async function signaturesOf({ consents, people }: Dependencies, personId: Id): Promise<Consent[]> {
  const given = [...(await consents.ofPerson(personId))];
  for (const { id } of await people.mergedInto([personId])) given.push(...(await consents.ofPerson(id)));
  return given.sort((a, b) => a.edition - b.edition);
}

/** The last edition of a document that each person has signed, under any of their records. */
export async function editionsSigned({ consents, people }: Dependencies, documentId: Id): Promise<Map<Id, number>> {
  const given = await consents.ofDocument(documentId);
  const signers = await people.getByIds(
    given.map(({ personId }) => personId),
    { includeDeleted: true },
  );
  const survivors = new Map(signers.flatMap(({ id, mergedIntoId }) => (mergedIntoId ? [[id, mergedIntoId]] : [])));
  return new Map(
    given
      .toSorted((a, b) => a.edition - b.edition)
      .map(({ personId, edition }) => [survivors.get(personId) ?? personId, edition]),
  );
}
