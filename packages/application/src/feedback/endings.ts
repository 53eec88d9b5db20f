import type { EndingPayloads, Endings } from '../kernel/index.ts';
import { handBack, reportsOfTeam } from './assignments.ts';
import type { Dependencies } from './dependencies.ts';
import { createNotices } from './notices.ts';

async function leaveTeam(
  dependencies: Dependencies,
  { actorId, teamId, personId }: EndingPayloads['leftTeam'],
): Promise<void> {
  const found = await reportsOfTeam(dependencies, teamId);
  for (const report of found) await createNotices(dependencies).dropCall(report, personId);
  if ((await dependencies.teams.memberIds(teamId)).length === 0) await handBack(dependencies, actorId, found);
}

async function release(dependencies: Dependencies, { actorId, personId }: EndingPayloads['deletion']): Promise<void> {
  await handBack(dependencies, actorId, await dependencies.reports.assignedTo(personId));
}

export const feedbackEndings: Endings<Dependencies> = {
  leftTeam: {
    says: 'They stop seeing its reports. If nobody is left in it, those go back to the FeedbackAdmins.',
    handle: leaveTeam,
  },
  teamDeleted: {
    says: 'Its reports go back to the FeedbackAdmins, and stay there after a restore.',
    handle: async (dependencies, { actorId, teamId }) =>
      handBack(dependencies, actorId, await reportsOfTeam(dependencies, teamId)),
  },
  roleEnded: { says: 'Reports that were assigned to them by name stay theirs. The rest is judged on each request.' },
  restriction: {
    says: 'Reports assigned to them go back to the FeedbackAdmins, and they get no more until they sign.',
    handle: release,
  },
  suspension: { says: 'Reports assigned to them go back to the FeedbackAdmins.', handle: release },
  deletion: { says: 'Reports assigned to them go back to the FeedbackAdmins.', handle: release },
  erasure: { says: 'Their own reports and replies go, and their details are blanked out.' },
};
