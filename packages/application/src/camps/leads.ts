import { addLead, type Camp, removeLead } from '@guildhall/domain/camps';
import { type Id, NotFound } from '@guildhall/domain/kernel';
import { type CampsService, newLead } from '../contracts/camps.ts';
import { type ActorId, byId, parse } from '../kernel/index.ts';
import type { Announcer } from './announcer.ts';
import type { Dependencies } from './dependencies.ts';
import { activeLeadIds } from './lookups.ts';

interface Leads extends Pick<CampsService, 'addLead' | 'removeLead'> {
  /** A camp never holds up a suspension. The person stays a lead, and organisers hear of camps that have no other. */
  noteAbsence(personId: Id): Promise<void>;
  /** Takes an erased person off their camps. An only lead's id, which now leads to nobody, waits for a successor. */
  release(personId: Id): Promise<void>;
}

/** Whoever counts a camp's leads holds the camp first, so that two changes cannot add up to none, or to six. */
export function leadUseCases(dependencies: Dependencies, announce: Announcer): Leads {
  const { camps, people, audit, unitOfWork } = dependencies;

  const record = (actorId: ActorId, action: 'camp.leadAdded' | 'camp.leadRemoved', { id }: Camp, personId: Id) =>
    audit.record({ actorId, action, subjectId: id, facts: { personId } });

  return {
    addLead: (actorId, id, input) =>
      unitOfWork(async () => {
        const { personId } = parse(newLead, input);
        const before = await camps.lock(id);
        await people.expectAvailable([personId], 'personId');
        const present = byId(await people.getByIds(before.leadIds));
        const goneIds = before.leadIds.filter((leadId) => !present.has(leadId));
        const camp = await camps.update(addLead(before, personId, goneIds));
        for (const goneId of goneIds) await record(actorId, 'camp.leadRemoved', camp, goneId);
        await record(actorId, 'camp.leadAdded', camp, personId);
        await announce.leadAdded(actorId, camp, personId);
        return camp;
      }),

    removeLead: (actorId, id, personId) =>
      unitOfWork(async () => {
        const before = await camps.lock(id);
        if (!before.leadIds.includes(personId)) throw new NotFound('lead', personId);
        const camp = await camps.update(removeLead(before, personId, await activeLeadIds(dependencies, [before])));
        await record(actorId, 'camp.leadRemoved', camp, personId);
        await announce.leadRemoved(actorId, camp, personId);
        return camp;
      }),

    async noteAbsence(personId) {
      for (const camp of await camps.lockLedBy(personId)) {
        if ((await activeLeadIds(dependencies, [camp])).length === 0) await announce.leaderless(camp);
      }
    },

    async release(personId) {
      for (const camp of (await camps.lockLedBy(personId)).filter(({ leadIds }) => leadIds.length > 1)) {
        await camps.update(removeLead(camp, personId, []));
        await record(null, 'camp.leadRemoved', camp, personId);
      }
    },
  };
}
