import type { Id, Phrase } from '@guildhall/domain/kernel';
import type { SignUp } from '@guildhall/domain/shifts';

import type { Shift } from '../contracts/shifts.ts';
import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export const about = ({ title, startsAt, timeZone }: Shift): Phrase['params'] => ({
  title,
  when: { instant: startsAt, timeZone },
});

export function tellVolunteers(
  { notifications }: Dependencies,
  { actorId, shift, personIds, key }: { actorId: ActorId; shift: Shift; personIds: readonly Id[]; key: string },
): Promise<void> {
  const message = { key, params: about(shift) };
  return notifications.notify({ actorId, recipientIds: personIds, kind: 'shifts', message, path: '/shifts/mine' });
}

/** Falls back until someone is there to hear. A hidden team's shift skips the ShiftsAdmins, who may not know of it. */
export async function organisersOf(
  { people, teams, roles }: Dependencies,
  { teamId }: Pick<Shift, 'teamId'>,
  exceptId?: Id,
): Promise<readonly Id[]> {
  const team = await teams.get(teamId, { includeDeleted: true });
  const among = (ids: readonly Id[]): Promise<readonly Id[]> => people.available(ids.filter((id) => id !== exceptId));
  const coordinatorIds = team.deletedAt === null ? await among(await teams.coordinatorIds(teamId)) : [];
  if (coordinatorIds.length > 0) return coordinatorIds;
  const overseerIds = team.joining === 'hidden' ? [] : await among(await roles.holders(['ShiftsAdmin']));
  return overseerIds.length > 0 ? overseerIds : among(await roles.holders(['Admin']));
}

interface Step {
  readonly actorId: ActorId;
  readonly shift: Shift;
  readonly before?: SignUp;
  readonly after: SignUp;
  /** For half of a move or a swap, whose caller tells of the whole. */
  readonly isQuiet?: true;
}

/** Puts a sign-up's new state in the shift's history, and tells those whom it concerns. */
export async function reportStep(
  dependencies: Dependencies,
  { actorId, shift, before, after, isQuiet }: Step,
): Promise<void> {
  const { audit, notifications } = dependencies;
  const { id, personId, state } = after;
  const topic = `shiftSignUp:${id}`;

  async function tellOrganisers(key: string, callToAct?: string): Promise<void> {
    await notifications.notify({
      actorId,
      recipientIds: await organisersOf(dependencies, shift),
      kind: 'shifts',
      message: { key, params: { ...about(shift), name: { person: personId } } },
      path: `/shifts/${shift.id}`,
      topic: callToAct,
    });
  }

  // The reason is about the person, so it stays on the sign-up, where their erasure finds it.
  await audit.record({ actorId, action: `shift.signUp.${state}`, subjectId: shift.id, facts: { personId } });
  if (!before && after.waiver)
    await audit.record({ actorId, action: 'shift.qualificationWaived', subjectId: shift.id, facts: { personId } });
  if (actorId !== personId && !isQuiet) {
    await tellVolunteers(dependencies, { actorId, shift, personIds: [personId], key: `shiftSignUp.news.${state}` });
  }
  if (before?.state === 'pending') await notifications.resolve(topic);
  if (state === 'pending') await tellOrganisers('shift.news.requested', topic);
  if (state === 'withdrawn' && before?.state === 'confirmed' && !isQuiet) await tellOrganisers('shift.news.withdrawn');
}

export async function saveStep(dependencies: Dependencies, step: Step): Promise<SignUp> {
  const saved = await dependencies.signUps.update(step.after);
  await reportStep(dependencies, step);
  return saved;
}
