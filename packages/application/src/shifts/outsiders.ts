import type { Id } from '@guildhall/domain/kernel';
import { hasEnded, holdsPlace, isLive, type SignUp } from '@guildhall/domain/shifts';
import type { SignUpWithShift } from '../contracts/shifts.ts';
import { type ActorId, byId } from '../kernel/index.ts';
import { cancelSignUps } from './cancellation.ts';
import type { Dependencies } from './dependencies.ts';
import { withShifts } from './describe.ts';

/**
 * A person's sign-ups, less those of teams that are a secret from them. A place that is still ahead shows even so: a
 * coordinator gave it to them, since any other was cancelled when they stopped knowing of the team.
 */
export async function knownTo(
  dependencies: Dependencies,
  personId: Id,
  own: readonly SignUp[],
): Promise<SignUpWithShift[]> {
  const { teams, clock } = dependencies;
  const secretIds = own.length === 0 ? [] : await teams.secretsFrom(personId);
  return (await withShifts(dependencies, own)).filter(
    (each) => !secretIds.includes(each.shift.teamId) || (holdsPlace(each) && !hasEnded(each, clock.now())),
  );
}

/** Cancels a person's sign-ups with the teams that are now a secret from them, or with those within one team. */
export async function releaseOutsider(
  dependencies: Dependencies,
  { actorId, personId, teamId }: { readonly actorId: ActorId; readonly personId: Id; readonly teamId?: Id },
): Promise<void> {
  const { signUps, teams, clock } = dependencies;
  const secretIds = await teams.secretsFrom(personId, teamId);
  if (secretIds.length === 0) return;
  await signUps.lockPerson(personId);
  const live = await signUps.liveOfPerson(personId, clock.now());
  const lost = byId((await withShifts(dependencies, live)).filter(({ shift }) => secretIds.includes(shift.teamId)));
  await cancelSignUps(
    dependencies,
    actorId,
    live.filter(({ id }) => lost.has(id)),
  );
}

/** The live sign-ups on the shifts that are not over. Those are held, so that none is added meanwhile. */
export async function holdSignUps({ shifts, signUps, clock }: Dependencies, rotaIds: readonly Id[]): Promise<SignUp[]> {
  const ids = (await shifts.ofRotas(rotaIds)).flatMap((shift) => (hasEnded(shift, clock.now()) ? [] : shift.id));
  for (const id of ids) await shifts.lock(id);
  return (await signUps.ofShifts(ids)).filter(isLive);
}

/** For rotas that have just become a hidden team's. */
export async function releaseOutsiders(
  dependencies: Dependencies,
  actorId: ActorId,
  teamId: Id,
  rotaIds: readonly Id[],
): Promise<void> {
  const live = await holdSignUps(dependencies, rotaIds);
  const outsiderIds = new Set<Id>();
  for (const personId of new Set(live.map((each) => each.personId))) {
    if ((await dependencies.teams.secretsFrom(personId, teamId)).includes(teamId)) outsiderIds.add(personId);
  }
  await cancelSignUps(
    dependencies,
    actorId,
    live.filter(({ personId }) => outsiderIds.has(personId)),
  );
}
