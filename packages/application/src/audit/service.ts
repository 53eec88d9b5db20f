import { changesBetween, type Detail, type Entry, effectOf, subjectTypeOf } from '@guildhall/domain/audit';
import type { Id, Instant } from '@guildhall/domain/kernel';
import {
  type AuditService,
  auditQuery,
  formerIdsWanted,
  type Occurrence,
  type RecordChange,
  recordsChanged,
  type Secret,
  secretsWanted,
} from '../contracts/audit.ts';
import { allRows, field, heedEndings, type Kernel, type Page, parse } from '../kernel/index.ts';
import { auditEndings } from './endings.ts';
import type { AuditPorts } from './ports.ts';

export function createAuditService({ entries, details, clock, events, unitOfWork }: Kernel & AuditPorts): AuditService {
  heedEndings(events, auditEndings, undefined);

  const recordMany: AuditService['recordMany'] = (occurrences) =>
    unitOfWork(async () => {
      const at = clock.now();
      const saved = await entries.insertMany(
        occurrences.map(({ actorId, action, subjectId, facts = {} }) => ({
          at,
          actorId,
          action,
          subjectType: subjectTypeOf(action),
          subjectId,
          facts: onlyCodes(facts),
        })),
      );
      const typed = saved.flatMap((entry, index) => detailOf(entry.id, occurrences[index]));
      if (typed.length > 0) await details.insertMany(typed);
      await events.publish(
        recordsChanged,
        occurrences.flatMap((each) => changeOf(each, at)),
      );
    });

  /** An id with its former ones, or undefined if it has none. */
  async function idsOf(id: string | undefined): Promise<Id[] | undefined> {
    const former: Id[] = [];
    if (id === undefined || !field.id.safeParse(id).success) return undefined;
    await events.publish(formerIdsWanted, { id, give: (more) => void former.push(...more) });
    return former.length > 0 ? [id, ...former] : undefined;
  }

  async function entriesFor(query: unknown, readerId: Id | undefined): Promise<Page<Entry>> {
    const secrets: Secret[] = [];
    if (readerId) await events.publish(secretsWanted, { readerId, give: (more) => void secrets.push(...more) });
    const except = secrets.map(({ action, subjectId }) => `${action} ${subjectId}`);
    const asked = parse(auditQuery, query);
    const [subjectIds, actorIds] = [await idsOf(asked.subjectId), await idsOf(asked.actorId)];
    return entries.list({
      ...asked,
      ...(subjectIds && { subjectId: undefined, subjectIds }),
      ...(actorIds && { actorId: undefined, actorIds }),
      ...(except.length > 0 && { except }),
    });
  }

  const list: AuditService['list'] = async (query = {}, readerId = undefined) => {
    const { total, rows } = await entriesFor(query, readerId);
    const found = await details.getByIds(rows.map((entry) => entry.id));
    const detailsByEntry = new Map(found.map(({ entryId, ...detail }) => [entryId, detail]));
    return {
      total,
      rows: rows.map((entry) => ({ ...entry, reason: null, changes: [], ...detailsByEntry.get(entry.id) })),
    };
  };

  return {
    record: (occurrence) => recordMany([occurrence]),
    recordMany,
    list,

    // What the person did to other records is listed without its details, which belong to those records.
    exportPersonalData: async (personId, readerId) => ({
      aboutYou: await allRows((paging) => list({ ...paging, subjectId: personId })),
      byYou: await allRows((paging) => entriesFor({ ...paging, actorId: personId }, readerId)),
    }),

    async erasePersonalData({ personId, terms }) {
      for (const id of (await idsOf(personId)) ?? [personId]) await details.purgeAbout(id);
      await details.mask(terms);
    },
  };
}

function changeOf({ action, subjectId: id, effect: told }: Occurrence, at: Instant): RecordChange[] {
  return told === 'none' ? [] : [{ kind: subjectTypeOf(action), effect: told ?? effectOf(action), id, at }];
}

function detailOf(entryId: number, { before, after, reason = null }: Partial<Occurrence> = {}): Detail[] {
  const changes = before || after ? changesBetween(before, after) : [];
  return changes.length > 0 || reason !== null ? [{ entryId, reason, changes }] : [];
}

function onlyCodes(facts: Readonly<Record<string, string>>): Readonly<Record<string, string>> {
  for (const [name, value] of Object.entries(facts)) {
    if (!/^[\w.:-]{1,64}$/.test(value)) throw new TypeError(`The audit fact "${name}" is neither an id nor a code`);
  }
  return facts;
}
