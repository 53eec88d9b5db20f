import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import { isMember } from '@guildhall/domain/people';
import { type PeopleService, restrictedWanted } from '../contracts/people.ts';
import type { Dependencies } from './dependencies.ts';

/** Who can be given a place, a request or anything else to act on. */
export function availabilityUseCases(
  { people, events }: Dependencies,
  { expectActive }: Pick<PeopleService, 'expectActive'>,
): Pick<PeopleService, 'available' | 'expectAvailable'> {
  async function restrictedAmong(personIds: readonly Id[]): Promise<ReadonlySet<Id>> {
    const answers: (readonly Id[])[] = [];
    if (personIds.length > 0)
      await events.publish(restrictedWanted, { personIds, give: (ids) => void answers.push(ids) });
    return new Set(answers.flat());
  }

  return {
    async available(ids) {
      const memberIds = (await people.getByIds(ids)).filter(isMember).map(({ id }) => id);
      const restricted = await restrictedAmong(memberIds);
      return memberIds.filter((id) => !restricted.has(id));
    },

    async expectAvailable(ids, field) {
      await expectActive(ids, field);
      if ((await restrictedAmong(ids)).size > 0) throw new InvalidInput([{ field, code: 'person.isRestricted' }]);
    },
  };
}
