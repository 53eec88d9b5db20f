import { samplePeople } from '../contracts/people.ts';
import { sampleQualification, type VolunteersService } from '../contracts/volunteers.ts';
import { addToDate, type Clock, pick, type Sampling } from '../kernel/index.ts';

const skills: readonly string[] = ['Cooking for a crowd', 'Carpentry', 'Sound and lights', 'Good with children'];

export async function volunteersSamples(
  { volunteers, clock }: { readonly volunteers: VolunteersService; readonly clock: Clock },
  { actorId, take, offer }: Sampling,
): Promise<void> {
  const today = clock.now().slice(0, 10);
  const holderIds = take(samplePeople).slice(4, 12);
  const { id } = await volunteers.createQualification(actorId, {
    name: 'First aid (sample)',
    description: 'A current certificate.',
  });
  const driving = await volunteers.createQualification(actorId, {
    name: 'Van driver (sample)',
    needsConfirmation: false,
  });
  for (const [index, personId] of holderIds.entries()) {
    await volunteers.award(actorId, personId, { qualificationId: id, expiresOn: addToDate(today, { years: 1 }) });
    if (index % 3 === 0) await volunteers.declare(personId, personId, { qualificationId: driving.id });
    await volunteers.updateProfile(personId, personId, {
      skills: pick(skills, index),
      tags: [pick(['outdoors', 'food'], index)],
    });
    await volunteers.addExperience(personId, personId, {
      heldOn: addToDate(today, { years: -1 }),
      event: 'Winter market (sample)',
    });
  }
  offer(sampleQualification, { id, holderIds });
}
