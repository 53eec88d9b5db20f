import { peopleQuery, type VisiblePerson } from '@guildhall/application/contracts/people';
import type { Entry } from '@guildhall/application/contracts/register';
import { peoplePolicy } from '@guildhall/application/people';
import {
  type Cell,
  choiceFilter,
  conditionFilters,
  criteriaIn,
  grid,
  link,
  type Maybe,
  members,
  modal,
  type PageContext,
  type PageRoute,
  page,
  valueText,
} from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';
import { pictureOf, statusBadge } from './cells.ts';
import { directoryFor, directoryQuery } from './directory.ts';

type Row = VisiblePerson & { readonly entry: Entry | undefined };

async function registerColumns(context: PageContext, { register }: Services) {
  const { t, actor } = context;
  const column = (
    label: string,
    sort: string,
    type: string,
    pick: (entry: Entry) => Entry['values'][string] | null | undefined,
  ) => ({
    label,
    sort,
    labelled: true,
    cell({ entry }: Row): Maybe<Cell> {
      const value = (entry && pick(entry)) ?? null;
      return value !== null && { text: valueText(context, type, value) };
    },
  });
  const own = (await register.seenBy(actor).columns()).map(({ id, name, type }) =>
    column(name, id, type, ({ values }) => values[id]),
  );
  return peoplePolicy.manage(actor)
    ? [column(t('person.field.memberNumber'), 'memberNumber', 'text', ({ memberNumber }) => memberNumber), ...own]
    : own;
}

export function listPage(services: Services, access: PeopleAccess): PageRoute {
  const { register, segments } = services;
  return page('/people', members, async (context) => {
    const { t, actor } = context;
    const [manages, criteria] = [peoplePolicy.manage(actor), criteriaIn(context.query)];
    const directory = directoryFor(services, access, actor, criteria);
    const saved = await segments.usableBy(actor);
    const conditions = (await segments.conditionsFor(actor)).filter(
      ({ name }) => name !== 'status' || name in criteria,
    );
    const registered = await registerColumns(context, services);
    const isNarrowed = Object.keys(criteria).length > 0;
    const list = await grid(context, {
      schema: directoryQuery,
      filters: {
        status: manages && {
          ...choiceFilter(context, 'person', 'status', peopleQuery.shape.status.unwrap().options),
          any: t('person.allMembers'),
        },
        segment: (saved.length > 0 || Boolean(context.query.segment)) && {
          label: t('segment.kind'),
          any: t('grid.all'),
          options: saved.map(({ id, name }) => ({ value: id, label: name })),
        },
      },
      further: conditionFilters(context, conditions),
      offers: [manages && isNarrowed && modal(t('segment.new'), '/segments/new', { icon: 'bookmark' })],
      async load(query): Promise<{ total: number; rows: Row[] }> {
        const { total, rows } = await directory.page(query);
        const entries = registered.length > 0 ? await register.seenBy(actor).viewColumns(rows.map(({ id }) => id)) : [];
        return { total, rows: rows.map((person, index) => ({ ...person, entry: entries[index] })) };
      },
      bulk: { list: 'people', idOf: ({ id }) => id, ids: directory.ids },
      columns: [
        {
          label: t('person.field.name'),
          sort: 'name',
          cell: (person) => [
            { text: person.name, href: `/people/${person.id}`, avatar: pictureOf(person) ?? true },
            statusBadge(context, person),
          ],
        },
        {
          label: t('person.field.email'),
          sort: 'email',
          cell: ({ email, householdEmail }) =>
            email === null
              ? Boolean(householdEmail) && { text: t('person.mailbox.shared'), muted: true }
              : { text: email, muted: true },
        },
        { label: t('person.field.phone'), cell: ({ phone }) => phone !== null && { text: phone, muted: true } },
        { label: t('person.field.city'), sort: 'city', cell: ({ city }) => city !== null && { text: city } },
        ...registered,
        {
          label: t('person.field.createdAt'),
          sort: 'createdAt',
          minor: true,
          cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
        },
      ],

      exportAs: 'people',
      empty: t('person.empty'),
    });
    return {
      title: t('person.plural'),
      actions: [
        ...context.listLinks.map(
          ({ list, label, href, icon, offeredTo }) =>
            list === 'people' && offeredTo(actor) && link(t(label), href, { icon }),
        ),
        manages && modal(t('person.new'), '/people/new', { icon: 'plus', tone: 'primary' }),
      ],
      main: [list],
    };
  });
}
