import type { Id, Phrase } from '@guildhall/domain/kernel';
import { listsShifts, type Mailing, subjectFor } from '@guildhall/domain/messages';
import type { Copy } from '../contracts/messages.ts';
import type { SignUpWithShift } from '../contracts/shifts.ts';
import type { Dependencies } from './dependencies.ts';

export const verbatim = (text: string): Phrase => ({ key: 'mail.verbatim', params: { text } });

const lineOf = ({ state, shift: { title, rotaName, startsAt, timeZone } }: SignUpWithShift): Phrase => ({
  key: state === 'pending' ? 'mailing.pendingShift' : 'mailing.confirmedShift',
  params: { title, rota: rotaName, when: { instant: startsAt, timeZone } },
});

/** Each person's own copy, by their id. Those who have been deleted get none. */
export async function copiesFor(
  { people, shifts }: Dependencies,
  mailing: Mailing,
  personIds: readonly Id[],
): Promise<ReadonlyMap<Id, Copy>> {
  const places = listsShifts(mailing) ? await shifts.placesOfPeople(personIds) : [];
  return new Map(
    (await people.getByIds(personIds)).map(({ id, name }) => {
      const lines = places.filter(({ personId }) => personId === id).map(lineOf);
      const values = { name: [verbatim(name)], shifts: lines.length > 0 ? lines : [{ key: 'mailing.noShifts' }] };
      return [id, { subject: subjectFor(mailing, name), markdown: mailing.body, values }];
    }),
  );
}
