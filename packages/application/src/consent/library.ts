import type { Edition, LegalDocument as Stored } from '@guildhall/domain/consent';
import type { Id } from '@guildhall/domain/kernel';
import type { LegalDocument } from '../contracts/consent.ts';
import type { Dependencies } from './dependencies.ts';

export interface Shelved {
  readonly document: LegalDocument;
  /** Newest first. */
  readonly editions: readonly Edition[];
}

export const topicOf = (documentId: Id): string => `document:${documentId}`;

/** Joins documents to their editions. Each has at least one, since they are created together. */
export async function withEditions({ editions }: Dependencies, documents: readonly Stored[]): Promise<Shelved[]> {
  const all = documents.length === 0 ? [] : await editions.ofDocuments(documents.map(({ id }) => id));
  return documents.map(({ id, title, teamId, deletedAt }) => {
    const own = all.filter(({ documentId }) => documentId === id).sort((a, b) => b.number - a.number);
    const { number, text, hash, publishedAt, dueAt } = own[0] as Edition;
    return {
      document: { id, title, teamId, deletedAt, edition: number, text, hash, publishedAt, dueAt },
      editions: own,
    };
  });
}

/** Those who must sign. A deleted team has nobody. */
export async function boundBy(
  { people, teams }: Dependencies,
  { teamId }: Pick<Stored, 'teamId'>,
): Promise<readonly Id[]> {
  if (teamId === null) return people.memberIds();
  return (await teams.getByIds([teamId])).length === 0 ? [] : teams.memberIds(teamId);
}
