import type { Camp, Season } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';
import type { Announcement } from '../contracts/notifications.ts';
import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

/** Who is told what about a camp. */
export interface Announcer {
  /** Tells whoever has a stake in the state that the season has just reached. */
  seasonMoved(actorId: ActorId, camp: Camp, season: Season): Promise<void>;
  leadAdded(actorId: ActorId, camp: Camp, personId: Id): Promise<void>;
  leadRemoved(actorId: ActorId, camp: Camp, personId: Id): Promise<void>;
  leaderless(camp: Camp): Promise<void>;
  deleted(camp: Camp, seasons: readonly Season[]): Promise<void>;
}

const decisionOn = ({ id }: Season): string => `campSeason:${id}`;
const leadFor = ({ id }: Camp): string => `campLead:${id}`;

export function createAnnouncer({ notifications, roles }: Dependencies): Announcer {
  const overseers = (): Promise<readonly Id[]> => roles.holders(['CampAdmin', 'Admin']);

  const about = (camp: Camp, key: string, season?: Season): Pick<Announcement, 'message' | 'path'> => ({
    message: { key, params: { name: camp.name, ...(season && { year: String(season.year) }) } },
    path: `/camps/${camp.id}/manage`,
  });

  return {
    async seasonMoved(actorId, camp, season) {
      const told = { actorId, ...about(camp, `camp.now.${season.state}`, season) };
      const topic = decisionOn(season);
      if (season.state === 'pending') {
        return notifications.notify({ ...told, kind: 'requests', recipientIds: await overseers(), topic });
      }
      await notifications.resolve(topic);
      const others = season.state === 'withdrawn' ? await overseers() : [];
      const recipientIds = [...new Set([...camp.leadIds, ...others])];
      return notifications.notify({ ...told, kind: 'decisions', recipientIds });
    },

    async leadAdded(actorId, camp, personId) {
      await notifications.resolve(leadFor(camp));
      await notifications.notify({
        actorId,
        recipientIds: [personId],
        kind: 'membership',
        ...about(camp, 'camp.youLead'),
      });
    },

    leadRemoved(actorId, camp, personId) {
      const { message } = about(camp, 'camp.youNoLongerLead');
      return notifications.notify({ actorId, recipientIds: [personId], kind: 'membership', message, path: '/camps' });
    },

    // No actor, because whoever suspended the lead may not know of the camp, and needs telling like the others.
    async leaderless(camp) {
      const topic = leadFor(camp);
      await notifications.resolve(topic);
      const told = { actorId: null, recipientIds: await overseers(), topic, ...about(camp, 'camp.needsLead') };
      await notifications.notify({ ...told, kind: 'requests' });
    },

    async deleted(camp, seasons) {
      for (const topic of [leadFor(camp), ...seasons.map(decisionOn)]) await notifications.resolve(topic);
    },
  };
}
