import { blankProfile, joinProfiles, outweighs } from '@guildhall/domain/volunteers';
import { handOver, type MergePart } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { topicOf } from './holdings.ts';

export const volunteersMerge = ({ holdings, profiles, experiences, notifications }: Dependencies): MergePart => ({
  async move(merge) {
    const { survivorId, duplicateId } = merge;
    const kept = await holdings.ofPeople([survivorId]);
    for (const theirs of await holdings.ofPeople([duplicateId])) {
      const own = kept.find(({ qualificationId }) => qualificationId === theirs.qualificationId);
      if (own) await notifications.resolve(topicOf(await holdings.purge(outweighs(theirs, own) ? own.id : theirs.id)));
    }
    await handOver(merge, holdings, 'personId');
    await handOver(merge, experiences, 'personId');
    if (!(await profiles.find(duplicateId))) return;
    const profile = (await profiles.find(survivorId)) ?? blankProfile(survivorId);
    await profiles.upsert(joinProfiles(profile, await profiles.purge(duplicateId)));
  },
});
