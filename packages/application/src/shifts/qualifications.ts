import { type Id, InvalidInput, RuleViolation } from '@guildhall/domain/kernel';
import type { Shift } from '../contracts/shifts.ts';
import type { Credit } from '../contracts/volunteers.ts';
import { byId, localDateOf } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

/** What a person lacks on the day that the shift starts. */
export type Lacking = (personId: Id, shift: Shift) => readonly Id[];

/** Asks once for all the people, and not at all if none of the shifts requires anything. */
export async function lackingAmong(
  { volunteers }: Dependencies,
  personIds: readonly Id[],
  shifts: readonly Shift[],
): Promise<Lacking> {
  if (!volunteers || !shifts.some(({ requiredIds }) => requiredIds?.length)) return () => [];
  const credits = new Map<string, Credit>();
  for (const credit of await volunteers.creditsOf([...new Set(personIds)]))
    credits.set(`${credit.personId} ${credit.qualificationId}`, credit);
  return (personId, { requiredIds = [], startsAt, timeZone }) =>
    requiredIds.filter((id) => {
      const expiresOn = credits.get(`${personId} ${id}`)?.expiresOn;
      return expiresOn === undefined || (expiresOn !== null && expiresOn < localDateOf(startsAt, timeZone));
    });
}

/** Gives the waiver if it was needed, and null if the person qualifies. */
export async function expectQualified(
  dependencies: Dependencies,
  personId: Id,
  shift: Shift,
  waiver?: string | null,
): Promise<string | null> {
  const lacking = (await lackingAmong(dependencies, [personId], [shift]))(personId, shift);
  if (lacking.length === 0) return null;
  if (waiver) return waiver;
  const known = (await dependencies.volunteers?.qualifications()) ?? [];
  const names = known.flatMap(({ id, name }) => (lacking.includes(id) ? name : [])).join(', ');
  // A caller who could have given a waiver is pointed to that field.
  throw new RuleViolation('shiftSignUp.unqualified', {
    params: { title: shift.title, names },
    ...(waiver === null && { field: 'waiver' }),
  });
}

export async function expectQualifications({ volunteers }: Dependencies, ids: readonly Id[] = []): Promise<void> {
  const known = byId(ids.length > 0 ? ((await volunteers?.qualifications()) ?? []) : []);
  if (!ids.every((id) => known.has(id)))
    throw new InvalidInput([{ field: 'qualificationIds', code: 'qualification.unknown' }]);
}
