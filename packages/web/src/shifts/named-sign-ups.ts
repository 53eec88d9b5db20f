import { type EarlyEntry, type Shift, shift, signUp } from '@guildhall/application/contracts/shifts';
import { byCode, byId, byText, listQuery, type Page, pageFrom } from '@guildhall/application/kernel';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import type { Services } from './access.ts';

export const namedSignUp = signUp.extend({
  name: z.string().nullable().describe('Null if the person has been deleted.'),
});
export type NamedSignUp = z.output<typeof namedSignUp>;

/** It says nothing of the team or of other people, since the shift may no longer be open to its reader. */
export const ownSignUp = signUp.extend({
  shift: shift.pick({ title: true, notes: true, rotaName: true, eventName: true, timeZone: true }),
});

/** The sign-ups for these shifts that the actor may see, in the order that they were made. */
export async function namedSignUpsFor(
  { shifts, people }: Services,
  actor: Actor,
  listed: readonly Shift[],
): Promise<NamedSignUp[]> {
  const seen = await shifts.seenBy(actor).signUpsFor(listed);
  const named = byId(await people.getByIds(seen.map(({ personId }) => personId)));
  return seen.map((each) => ({ ...each, name: named.get(each.personId)?.name ?? null }));
}

/** `search` looks in the name. */
export const earlyEntryQuery = listQuery(['firstDay', 'name']);

export async function namedEarlyEntries(
  { shifts, people }: Services,
  actor: Actor,
  eventId: Id,
  query: z.output<typeof earlyEntryQuery>,
): Promise<Page<EarlyEntry & { readonly id: Id; readonly name: string }>> {
  const entries = await shifts.seenBy(actor).earlyEntries(eventId);
  const named = byId(await people.getByIds(entries.map(({ personId }) => personId)));
  const rows = entries.map((entry) => ({ ...entry, id: entry.personId, name: named.get(entry.personId)?.name ?? '' }));
  return pageFrom(rows, query, {
    text: ({ name }) => name,
    sorts: { firstDay: byCode(({ firstDay }) => firstDay), name: byText(({ name }) => name, query.language) },
  });
}
