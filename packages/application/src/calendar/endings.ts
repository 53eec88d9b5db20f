import type { Id } from '@guildhall/domain/kernel';
import { overseers, systemTeamIds } from '../contracts/teams.ts';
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

/** Nothing announces that someone is out of these teams: a term runs out, or the team that they led is deleted. */
export async function withdrawLapsed(dependencies: Dependencies): Promise<void> {
  const { answers, teams, clock, unitOfWork } = dependencies;
  for (const teamId of [systemTeamIds.associate, systemTeamIds.voting, systemTeamIds.coordinators]) {
    const answered = new Set((await answers.comingOfTeam(teamId, clock.now())).map(({ personId }) => personId));
    if (answered.size === 0) continue;
    for (const personId of await teams.memberIds(teamId)) answered.delete(personId);
    for (const personId of answered) await unitOfWork(() => withdrawOutsider(dependencies, { personId }));
  }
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
    async handle({ answers, clock }, { teamId }) {
      for (const { id } of await answers.comingOfTeam(teamId, clock.now())) await answers.purge(id);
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
