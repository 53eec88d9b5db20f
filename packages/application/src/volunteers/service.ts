import type { VolunteersService } from '../contracts/volunteers.ts';
import { byId, heedEndings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { volunteersEndings } from './endings.ts';
import { holdingUseCases } from './holdings.ts';
import { profileUseCases } from './profiles.ts';
import { qualificationUseCases } from './qualifications.ts';

export function createVolunteersService(dependencies: Dependencies): VolunteersService {
  const { qualifications, holdings, profiles, experiences, events } = dependencies;
  heedEndings(events, volunteersEndings, dependencies);

  return {
    ...qualificationUseCases(dependencies),
    ...holdingUseCases(dependencies),
    ...profileUseCases(dependencies),

    async exportPersonalData(personId) {
      const known = byId(await qualifications.all());
      return {
        profile: (await profiles.find(personId)) ?? null,
        qualifications: (await holdings.ofPeople([personId])).map((each) => ({
          ...each,
          name: known.get(each.qualificationId)?.name,
        })),
        history: await experiences.ofPerson(personId),
      };
    },

    async erasePersonalData({ personId, terms }) {
      if (await profiles.find(personId)) await profiles.purge(personId);
      for (const { id } of await holdings.ofPeople([personId])) await holdings.purge(id);
      for (const { id } of await experiences.ofPerson(personId)) await experiences.purge(id);
      for (const repository of [qualifications, profiles, experiences]) await repository.mask(terms);
    },
  };
}
