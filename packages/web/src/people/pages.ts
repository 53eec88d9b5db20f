import { type Person, peopleQuery } from '@guildhall/application/contracts/people';
import { peoplePolicy } from '@guildhall/application/people';
import {
  type Action,
  type Cell,
  choiceFilter,
  factsCard,
  grid,
  type Maybe,
  members,
  modal,
  type PageContext,
  type PageRoute,
  page,
  post,
  redirect,
} from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';
import { languageList } from './lookups.ts';

function statusBadge({ t }: PageContext, { status, deletedAt }: Person): Maybe<Cell> {
  if (deletedAt !== null) return { text: t('person.status.deleted'), badge: 'secondary' };
  return status === 'suspended' && { text: t('person.status.suspended'), badge: 'red' };
}

export function peoplePages({ roles }: Services, access: PeopleAccess): PageRoute[] {
  async function actionsOn({ t, actor }: PageContext, { id, status, deletedAt }: Person): Promise<Maybe<Action>[]> {
    const target = { id, roles: await roles.heldOrDue(id) };
    const moderates = peoplePolicy.moderate(actor, target) && id !== actor.id;
    if (deletedAt !== null) return [moderates && post(t('form.restore'), `/people/${id}/restore`, { icon: 'restore' })];
    return [
      peoplePolicy.edit(actor, target) && modal(t('form.edit'), `/people/${id}/edit`, { icon: 'pencil' }),
      moderates && status === 'active' && modal(t('person.suspend'), `/people/${id}/suspend`, { icon: 'ban' }),
      moderates &&
        status === 'suspended' &&
        post(t('person.reinstate'), `/people/${id}/reinstate`, { icon: 'user-check' }),
      moderates && modal(t('form.delete'), `/people/${id}/delete`, { icon: 'trash', tone: 'danger' }),
    ];
  }

  return [
    page('/me', members, async ({ actor }) => redirect(`/people/${actor.id}`)),

    page('/people', members, async (context) => {
      const { t, actor } = context;
      const manages = peoplePolicy.manage(actor);
      const directory = await grid(context, {
        schema: peopleQuery,
        filters: [manages && choiceFilter(context, 'person', 'status', ['active', 'suspended', 'deleted'])],
        load: (query) => access.list(actor, query),
        columns: [
          {
            label: t('person.field.name'),
            sort: 'name',
            cell: (person) => [
              { text: person.name, href: `/people/${person.id}`, avatar: true },
              statusBadge(context, person),
            ],
          },
          { label: t('person.field.email'), sort: 'email', cell: ({ email }) => ({ text: email, muted: true }) },
          { label: t('person.field.city'), sort: 'city', cell: ({ city }) => city !== null && { text: city } },
          {
            label: t('person.field.createdAt'),
            sort: 'createdAt',
            minor: true,
            cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
          },
        ],
        empty: t('person.empty'),
      });
      const add = manages && modal(t('person.new'), '/people/new', { icon: 'plus', tone: 'primary' });
      return { title: t('person.plural'), actions: [add], main: [directory] };
    }),

    page('/people/:id', access.see, async (context, person) => {
      const { t, actor, panels } = context;
      const { id, email, phone, city, languages, birthday, suspensionReason } = person;
      const [main, aside, history] = await Promise.all([
        panels('person', id),
        panels('personAside', id),
        peoplePolicy.seeHistory(actor, person) ? panels('history', id) : [],
      ]);
      const profile = factsCard({
        text: person.bio,
        facts: [
          [t('person.field.email'), { text: email, href: `mailto:${email}` }],
          [t('person.field.phone'), phone !== null && { text: phone, href: `tel:${phone.replace(/[^\d+]/g, '')}` }],
          [t('person.field.city'), city !== null && { text: city }],
          [t('person.field.languages'), languages.length > 0 && { text: languageList(context, languages) }],
          [t('person.field.birthday'), birthday !== null && { text: context.monthDay(birthday) }],
          [t('person.field.createdAt'), { text: context.day(person.createdAt) }],
          [t('person.field.suspensionReason'), suspensionReason !== null && { text: suspensionReason }],
        ],
      });
      return {
        title: person.name,
        parent: { text: t('person.plural'), href: '/people' },
        badges: [statusBadge(context, person)],
        actions: await actionsOn(context, person),
        main: [profile, ...main],
        aside: [...aside, ...history],
      };
    }),
  ];
}
