import { peopleQuery, type VisiblePerson } from '@guildhall/application/contracts/people';
import { particulars } from '@guildhall/application/contracts/register';
import { type Criteria, criteria } from '@guildhall/application/contracts/segments';
import { byId, field, type Page, parse } from '@guildhall/application/kernel';
import { peoplePolicy } from '@guildhall/application/people';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { allow } from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';

const profileSort = peopleQuery.shape.sort.unwrap();

export const directoryQuery = peopleQuery.extend({
  sort: z
    .string()
    .default('name')
    .describe(`One of ${[...profileSort.options, ...particulars].join(', ')}, or the id of a field.`),
  segment: field.id.optional(),
});
type DirectoryQuery = z.output<typeof directoryQuery>;

export interface Directory {
  /** Everyone who matches, in order. */
  ids(query: DirectoryQuery): Promise<readonly Id[]>;
  page(query: DirectoryQuery): Promise<Page<VisiblePerson>>;
}

/** The profiles, the register and the conditions of other domains as one list, for one reader. */
export function directoryFor(
  { people, register, segments }: Services,
  access: PeopleAccess,
  actor: Actor,
  sent: Criteria,
): Directory {
  const wanted = parse(criteria, sent);
  const seen = register.seenBy(actor);

  async function match({ segment, sort, search, ...query }: DirectoryQuery, upTo?: number): Promise<readonly Id[]> {
    allow(peoplePolicy.list(actor, query.status));
    const [viewer, own] = [await access.viewerFor(actor), profileSort.safeParse(sort).data];
    const ordered = own ? { ...query, sort: own } : { ...query, order: 'asc' as const };
    let ids = await people.directoryIds(viewer, { ...ordered, search });
    const inRegister = search ? await seen.search(search) : [];
    if (inRegister.length > 0) {
      const found = new Set(inRegister.concat(ids));
      ids = (await people.directoryIds(viewer, ordered)).filter((id) => found.has(id));
    }
    if (segment) ids = await segments.narrow(actor, ids, (await segments.get(actor, segment)).criteria);
    ids = await segments.narrow(actor, ids, wanted);
    return own ? ids : seen.sort(ids, { key: sort, order: query.order, language: query.language, upTo });
  }

  return {
    ids: (query) => match(query),
    async page(query) {
      allow(peoplePolicy.list(actor, query.status));
      const { segment, search, offset, limit } = query;
      const [viewer, sort] = [await access.viewerFor(actor), profileSort.safeParse(query.sort).data];
      if (sort && !segment && !search && Object.keys(wanted).length === 0)
        return people.directory(viewer, { ...query, sort });
      const all = await match(query, offset + limit);
      const shown = all.slice(offset, offset + limit);
      const found = byId(await people.viewMany(viewer, shown, { includeDeleted: true }));
      return {
        total: Math.min(all.length, query.countUpTo ?? all.length),
        rows: shown.flatMap((id) => found.get(id) ?? []),
      };
    },
  };
}
