import type { Term } from '@guildhall/domain/governance';
import type { Id, Phrase } from '@guildhall/domain/kernel';
import { handOver, type Merge, type MergePart } from '../kernel/index.ts';
import type { GovernancePorts } from './ports.ts';

const described = ({ tier, lastDayOn }: Term): Phrase => ({
  key: 'application.termUntil',
  params: { tier: { key: `application.tier.${tier}` }, date: { date: lastDayOn } },
});

export function governanceMerge({ applications, votes, terms }: GovernancePorts): MergePart {
  const running = async (id: Id): Promise<Term | undefined> =>
    (await terms.ofPerson(id)).find(({ state }) => state === 'running');
  const pending = async (id: Id): Promise<Id[]> =>
    (await applications.ofPerson(id)).flatMap((each) => (each.state === 'submitted' ? each.id : []));
  const votedOn = async (id: Id): Promise<Id[]> => (await votes.ofVoter(id)).map(({ applicationId }) => applicationId);

  async function votedTwice({ survivorId, duplicateId }: Merge): Promise<Id[]> {
    const own = await votedOn(survivorId);
    return (await votedOn(duplicateId)).filter((id) => own.includes(id));
  }

  return {
    async differences({ survivorId, duplicateId }) {
      const [own, other] = [await running(survivorId), await running(duplicateId)];
      return own && other
        ? [
            {
              name: 'term',
              label: { key: 'application.field.tier' },
              survivor: described(own),
              duplicate: described(other),
            },
          ]
        : [];
    },

    async conflicts(merge) {
      const open = [...(await pending(merge.survivorId)), ...(await pending(merge.duplicateId))];
      const voted = [...(await votedOn(merge.survivorId)), ...(await votedOn(merge.duplicateId))];
      const conflicts = {
        'application.mergeBothPending': open.length > 1,
        'application.mergeOwnVote': open.some((id) => voted.includes(id)),
        'application.mergeDoubleVote': (await applications.getByIds(await votedTwice(merge))).some(
          ({ state }) => state === 'submitted',
        ),
      };
      return Object.entries(conflicts).flatMap(([key, holds]) => (holds ? [{ key }] : []));
    },

    async move(merge) {
      const [own, other] = [await running(merge.survivorId), await running(merge.duplicateId)];
      if (own && other) await terms.update({ ...(merge.taken?.includes('term') ? own : other), state: 'replaced' });
      await handOver(merge, terms, 'personId');
      await handOver(merge, applications, 'personId');
      // The record of a decision keeps both votes, since both were counted.
      await handOver(merge, votes, 'voterId', ['applicationId'], 'stays');
    },
  };
}
