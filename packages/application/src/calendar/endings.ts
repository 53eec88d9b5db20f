import type { Id } from '@guildhall/domain/kernel';
import { overseers } from '../contracts/teams.ts';
import { circlesOf, type Endings } from '../kernel/index.ts';
import { withdraw } from './answers.ts';
import type { Dependencies } from './dependencies.ts';

/** Nobody keeps a place at something that they can no longer open. */
export async function withdrawOutsider(
  dependencies: Dependencies,
  { personId }: { readonly personId: Id },
): Promise<void> {
  const { roles, teams } = dependencies;
  if ((await roles.holders(overseers)).includes(personId)) return;
  await withdraw(dependencies, personId, circlesOf(await teams.standingOf(personId)));
}

const gone: Endings<Dependencies>['deletion' | 'suspension'] = {
  says: 'Their answers for what is to come go, and their places pass to those who wait.',
  handle: (dependencies, { personId }) => withdraw(dependencies, personId),
};

export const calendarEndings: Endings<Dependencies> = {
  leftTeam: {
    says: 'Unless they still see its entries, their answers for those to come go, and their places pass on.',
    handle: withdrawOutsider,
  },
  teamDeleted: {
    says: "Its entries leave its members' calendars until it is restored, and their answers for what is to come go.",
    async handle({ answers, occurrences, clock }, { teamId }) {
      const all = await answers.ofTeam(teamId);
      const answered = await occurrences.getByIds(all.map(({ occurrenceId }) => occurrenceId));
      const coming = new Set(answered.flatMap(({ id, endsAt }) => (endsAt > clock.now() ? id : [])));
      for (const { id, occurrenceId } of all) if (coming.has(occurrenceId)) await answers.purge(id);
    },
  },
  roleEnded: {
    says: 'Their answers go for the coming entries that they saw only by the role.',
    handle: withdrawOutsider,
  },
  restriction: { says: 'They keep their places and turns, and see no entries until they sign.' },
  suspension: gone,
  deletion: gone,
  erasure: { says: 'Their answers and attendance go, and their details are blanked out.' },
};
