import type { Phrase } from '@guildhall/domain/kernel';
import { closeOffer, holdsPlace, isLive, isPending, overlap, type SignUp } from '@guildhall/domain/shifts';
import { handOver, type Merge, type MergePart } from '../../kernel/index.ts';
import { clockTimeOf, describe } from '../describe.ts';
import type { Staffing } from './dependencies.ts';

const collide = (one: SignUp, other: SignUp): boolean =>
  one.shiftId === other.shiftId
    ? isLive(one) && isLive(other)
    : holdsPlace(one) && holdsPlace(other) && overlap(one, other);

/** The duplicate's feed stays with them, and is revoked when they are deleted. */
export function shiftsMerge(dependencies: Staffing): MergePart {
  const { shifts, signUps, availabilities, offers, hoursEntries } = dependencies;

  async function conflictOver({ shiftId }: SignUp): Promise<Phrase> {
    const { title, startsAt, timeZone } = await describe(dependencies, await shifts.get(shiftId));
    return {
      key: 'shiftSignUp.mergeClash',
      params: { title, when: clockTimeOf(startsAt, timeZone) },
    };
  }

  async function joinAvailability({ survivorId, duplicateId }: Merge): Promise<void> {
    for (const theirs of await availabilities.ofPerson(duplicateId)) {
      const key = { eventId: theirs.eventId, personId: survivorId };
      const days = new Set([...theirs.days, ...((await availabilities.find(key))?.days ?? [])]);
      await availabilities.upsert({ ...key, days: [...days].sort() });
      await availabilities.purge(theirs);
    }
  }

  return {
    async conflicts({ survivorId, duplicateId }) {
      const [kept, moved] = [await signUps.ofPerson(survivorId), await signUps.ofPerson(duplicateId)];
      return Promise.all(moved.filter((one) => kept.some((other) => collide(one, other))).map(conflictOver));
    },

    async move(merge) {
      for (const id of [merge.survivorId, merge.duplicateId].sort()) await signUps.lockPerson(id);
      await handOver(merge, signUps, 'personId');
      await handOver(merge, hoursEntries, 'personId');
      await handOver(merge, offers, 'personId');
      await handOver(merge, offers, 'recipientId');
      for (const offer of await offers.ofPerson(merge.survivorId))
        if (isPending(offer) && offer.personId === offer.recipientId) await offers.update(closeOffer(offer, 'expired'));
      await joinAvailability(merge);
    },
  };
}
