import { anonymise, shownAddress } from '@guildhall/domain/people';
import { formerIdsWanted } from '../contracts/audit.ts';
import { type Entrustment, entrustmentsWanted, type PeopleService } from '../contracts/people.ts';
import { allRows, heedEndings } from '../kernel/index.ts';
import { claimAddresses } from './address-claims.ts';
import { availabilityUseCases } from './availability.ts';
import type { Dependencies } from './dependencies.ts';
import { readingUseCases } from './directory.ts';
import { peopleEndings } from './endings.ts';
import { withoutStandIns } from './history.ts';
import { householdUseCases, redirectHouseholds } from './households.ts';
import { absorbing } from './merge.ts';
import { profileUseCases } from './profiles.ts';
import { standingUseCases } from './standing.ts';
import { loggingStaffViews, notingStaffViews } from './view-log.ts';

export function createPeopleService(given: Dependencies): PeopleService {
  const dependencies = { ...given, audit: withoutStandIns(given.audit) };
  const { people, portraits, clock } = dependencies;
  const reading = loggingStaffViews(dependencies, readingUseCases(dependencies));
  const everyone = { includeDeleted: true };

  const standing = standingUseCases(dependencies);
  heedEndings(dependencies.events, peopleEndings, undefined);
  dependencies.events.subscribe(formerIdsWanted, async ({ id, give }) =>
    give((await reading.mergedInto([id])).map((each) => each.id)),
  );

  return {
    ...reading,
    ...availabilityUseCases(dependencies, reading),
    ...profileUseCases(dependencies),
    ...householdUseCases(dependencies),
    ...standing,
    noteStaffViews: notingStaffViews(dependencies),
    absorb: absorbing(dependencies, standing),

    holding: (id, work) =>
      dependencies.unitOfWork(async () => {
        // An unknown id is left for the work to refuse in its own words.
        if (await people.find(id, everyone)) await people.lock?.(id, everyone);
        return work();
      }),

    async entrustmentsOf(personId) {
      const found: Entrustment[] = [];
      await dependencies.events.publish(entrustmentsWanted, { personId, give: (more) => void found.push(...more) });
      return found;
    },

    async exportPersonalData(id, readerId = id) {
      // Someone else's download shows private details just as their view of the profile would.
      if (readerId !== id) await reading.view({ id: readerId, audience: 'board', teammateIds: new Set() }, id);
      const person = await people.get(id, everyone);
      const profile = { ...person, email: shownAddress(person) };
      const picture = profile.pictureId && (await portraits.get(id)).content;
      return { profile, picture, staffViews: await allRows((paging) => reading.staffViews(id, paging)) };
    },

    async erasePersonalData({ personId, terms }) {
      const person = await people.get(personId, everyone);
      if (person.pictureId) await portraits.purge(personId);
      await claimAddresses(dependencies, [
        await people.update({ ...anonymise(person, clock.now()), mergedIntoId: person.mergedIntoId }),
      ]);
      await redirectHouseholds(dependencies, [[person, null]]);
      await people.mask(terms);
    },
  };
}
