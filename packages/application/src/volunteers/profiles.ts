import { expectVersion, patch } from '@guildhall/domain/kernel';
import { blankProfile } from '@guildhall/domain/volunteers';
import { experienceQuery, newExperience, profileChanges, type VolunteersService } from '../contracts/volunteers.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<
  VolunteersService,
  'profilesOf' | 'updateProfile' | 'listExperiences' | `${'get' | 'add' | 'remove'}Experience`
>;

/** The history says that these changed, and not what they say, since it has other readers than they do. */
export function profileUseCases({ profiles, experiences, audit, people, newId, unitOfWork }: Dependencies): UseCases {
  return {
    async profilesOf(personIds) {
      const written = new Map((await profiles.getByIds(personIds)).map((each) => [each.personId, each]));
      return personIds.map((id) => written.get(id) ?? blankProfile(id));
    },

    updateProfile: (actorId, personId, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(profileChanges, input);
        await people.expectActive([personId], 'personId');
        const before = (await profiles.find(personId)) ?? blankProfile(personId);
        expectVersion(before, version);
        await audit.record({ actorId, action: 'person.volunteerProfileChanged', subjectId: personId });
        return profiles.upsert({ ...patch(before, changes), version: 1 });
      }),

    getExperience: (id) => experiences.get(id),
    listExperiences: async (personId, query = {}) => experiences.list({ ...parse(experienceQuery, query), personId }),

    addExperience: (actorId, personId, input) =>
      unitOfWork(async () => {
        const { description = null, ...fields } = parse(newExperience, input);
        await people.expectActive([personId], 'personId');
        await audit.record({ actorId, action: 'person.experienceAdded', subjectId: personId });
        return experiences.insert({ ...fields, description, id: newId(), personId });
      }),

    removeExperience: (actorId, id) =>
      unitOfWork(async () => {
        const { personId } = await experiences.purge(id);
        await audit.record({ actorId, action: 'person.experienceRemoved', subjectId: personId });
      }),
  };
}
