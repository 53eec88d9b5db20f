import type { Id } from '@guildhall/domain/kernel';
import type { Endings } from '../kernel/index.ts';
import { withdraw } from './answers.ts';
import type { Dependencies } from './dependencies.ts';

export async function withdrawOutsider(
  dependencies: Dependencies,
  { personId }: { readonly personId: Id },
): Promise<void> {
  await withdraw(dependencies, personId, await dependencies.teams.secretsFrom(personId));
}

const gone: Endings<Dependencies>['deletion' | 'suspension'] = {
  says: 'Their answers for what is to come go, and their places pass to those who wait.',
  handle: (dependencies, { personId }) => withdraw(dependencies, personId),
};

export const calendarEndings: Endings<Dependencies> = {
  leftTeam: {
    says: 'Their answers for its coming entries go, and their places pass to those who wait.',
    async handle(dependencies, ending) {
      await withdraw(dependencies, ending.personId, [ending.teamId]);
      await withdrawOutsider(dependencies, ending);
    },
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
    says: 'Someone who knew of hidden teams only by the role loses their answers for those.',
    handle: withdrawOutsider,
  },
  restriction: { says: 'They keep their places and turns, and see no entries until they sign.' },
  suspension: gone,
  deletion: gone,
  erasure: { says: 'Their answers and attendance go, and their details are blanked out.' },
};
