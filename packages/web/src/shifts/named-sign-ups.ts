import { type Shift, shift, signUp } from '@guildhall/application/contracts/shifts';
import { byId } from '@guildhall/application/kernel';
import type { Actor } from '@guildhall/domain/kernel';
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
