import { type Assignment, phaseOf } from '@guildhall/domain/roles';
import type { MergePart } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const startsInTime = ({ startsAt }: Assignment, { endsAt }: Assignment): boolean =>
  endsAt === null || startsAt < endsAt;
const overlap = (a: Assignment, b: Assignment): boolean =>
  a.role === b.role && startsInTime(a, b) && startsInTime(b, a);

/** A merge never grants a role: only ended terms move, and one that the survivor's own would double stays behind. */
export const rolesMerge = ({ assignments, clock }: Dependencies): MergePart => ({
  conflicts: async ({ duplicateId }) =>
    (await assignments.ofPerson(duplicateId))
      .filter((each) => phaseOf(each, clock.now()) !== 'ended')
      .map(({ role }) => ({ key: 'role.stopsMerge', params: { role: { key: `person.role.${role}` } } })),

  async move({ survivorId, duplicateId }) {
    const own = await assignments.ofPerson(survivorId);
    for (const term of await assignments.ofPerson(duplicateId))
      if (!own.some((each) => overlap(each, term))) await assignments.update({ ...term, personId: survivorId });
  },
});
