import type { Id } from '@guildhall/domain/kernel';
import { type ActorId, localDateOf } from '../../kernel/index.ts';
import type { Dependencies } from '../dependencies.ts';
import { pick } from './pick.ts';
import type { SampleTeam } from './teams.ts';

export async function addMembership(
  services: Dependencies,
  actorId: ActorId,
  personIds: readonly Id[],
  teams: readonly SampleTeam[],
): Promise<void> {
  const { consent, governance, organisation, people, clock } = services;

  // For one sample team only: a sample document for everyone would in time restrict real people.
  const workshop = pick(teams, 5);
  const rules = await consent.create(actorId, {
    title: 'Workshop safety (sample)',
    text: 'Sample data: this is not a real document.\n\nWear goggles, and never work alone.',
    teamId: workshop.id,
  });
  for (const personId of workshop.memberIds) await consent.sign(personId, rules.id, { edition: 1 });

  const meetingOn = localDateOf(clock.now(), (await organisation.get()).timeZone);
  for (const [index, tier] of (['voting', 'voting', 'associate', 'voting'] as const).entries()) {
    const { id } = await governance.apply(pick(personIds, 10 + index), {
      tier,
      motivation: 'Sample data: I have helped for a year.',
    });
    await governance.vote(pick(personIds, 0), id, { choice: 'yes' });
    if (index < 3) await governance.decide(pick(personIds, 1), id, { outcome: 'approved', meetingOn });
  }

  const newcomer = await people.register({
    name: 'Nico Newcomer (sample)',
    email: 'newcomer@sample.invalid',
    city: 'Leeds',
    bio: 'Sample data: I would like to help.',
  });
  await people.moveAdmission(newcomer.id, newcomer.id, 'waiting');
}
