import type { Id, Instant } from '@guildhall/domain/kernel';
import { type Custody, phaseOf } from '@guildhall/domain/roles';
import type { AuditEntry } from '../contracts/audit.ts';
import { allRows } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const handsOverKey = ({ action, changes }: AuditEntry): boolean =>
  ['person.created', 'person.passwordLinkIssued', 'person.passwordSet', 'person.tokenCreated'].includes(action) ||
  (action === 'person.updated' && changes.some(({ field }) => field === 'email'));

/** A key is never taken back: whoever had one could have added an address or a token of their own. */
export async function custodyOf({ assignments, audit, people }: Dependencies, personId: Id): Promise<Custody> {
  const wasAdmin = async (id: Id, at: Instant): Promise<boolean> =>
    (await assignments.ofPerson(id)).some((each) => each.role === 'Admin' && phaseOf(each, at) === 'current');
  const [hands, adminIds] = [new Set([personId]), new Set<Id>()];
  let signedUp = false;

  // A set's iteration also visits what is added meanwhile.
  for (const subjectId of hands) {
    const history = await allRows((paging) => audit.list({ ...paging, subjectId }));
    if (subjectId === personId) signedUp = history.some(({ action }) => action === 'person.signedUp');
    for (const { actorId: recorded, at } of history.filter(handsOverKey)) {
      // Being merged into another record does not lose a key.
      const actorId =
        recorded && ((await people.getByIds([recorded], { includeDeleted: true }))[0]?.mergedIntoId ?? recorded);
      if (actorId !== null && actorId !== subjectId) ((await wasAdmin(actorId, at)) ? adminIds : hands).add(actorId);
    }
  }
  return { personId, signedUp, keyholderIds: [...hands].slice(1), adminIds: [...adminIds] };
}
