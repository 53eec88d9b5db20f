import { changesBetween, type Detail, subjectTypeOf } from '@guildhall/domain/audit';
import { type AuditService, auditQuery, type Occurrence } from '../contracts/audit.ts';
import { allRows, heedEndings, type Kernel, parse } from '../kernel/index.ts';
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
    });

  const list: AuditService['list'] = async (query = {}) => {
    const { total, rows } = await entries.list(parse(auditQuery, query));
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
    exportPersonalData: async (personId) => ({
      aboutYou: await allRows((paging) => list({ ...paging, subjectId: personId })),
      byYou: await allRows((paging) => entries.list(parse(auditQuery, { ...paging, actorId: personId }))),
    }),

    async erasePersonalData({ personId, terms }) {
      await details.purgeAbout(personId);
      await details.mask(terms);
    },
  };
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
