import { overseers } from '../contracts/teams.ts';
import type { EndingPayloads, Endings } from '../kernel/index.ts';
import { cancelSignUps, releasePerson } from './cancellation.ts';
import type { Dependencies } from './dependencies.ts';
import { revokeFeed } from './feeds.ts';
import { holdSignUps, releaseOutsider } from './outsiders.ts';
import { rotaIdsOfTeam } from './rotas.ts';

async function closeRotas(
  dependencies: Dependencies,
  { actorId, teamId }: EndingPayloads['teamDeleted'],
): Promise<void> {
  await cancelSignUps(
    dependencies,
    actorId,
    await holdSignUps(dependencies, await rotaIdsOfTeam(dependencies, teamId)),
  );
}

async function shutOut(dependencies: Dependencies, { actorId, personId }: EndingPayloads['deletion']): Promise<void> {
  await releasePerson(dependencies, actorId, personId);
  await revokeFeed(dependencies, actorId, personId);
}

export const shiftsEndings: Endings<Dependencies> = {
  leftTeam: {
    says: 'If it is hidden, their sign-ups with it are cancelled, and its shifts leave their list and feed.',
    handle: releaseOutsider,
  },
  teamDeleted: {
    says: 'Sign-ups are cancelled, and its rotas close until it is restored or another team gets them.',
    handle: closeRotas,
  },
  roleEnded: {
    says: 'Someone who knew of hidden teams only by the role loses their sign-ups with those.',
    handle: async (dependencies, ending) => overseers.includes(ending.role) && releaseOutsider(dependencies, ending),
  },
  restriction: {
    says: 'Judged at use: they keep their places and turns, but get no place and no request until they sign.',
  },
  suspension: { says: 'Their sign-ups are cancelled, and their feed is revoked.', handle: shutOut },
  deletion: { says: 'Their sign-ups are cancelled, and their feed is revoked.', handle: shutOut },
  erasure: { says: 'Reasons about them go, and their details are blanked out.' },
};
