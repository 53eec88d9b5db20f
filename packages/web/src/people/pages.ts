import { peopleQuery, type VisiblePerson } from '@guildhall/application/contracts/people';
import { peoplePolicy } from '@guildhall/application/people';
import type { Role } from '@guildhall/domain/kernel';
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
  signedIn,
} from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';
import { languageList } from './lookups.ts';

function statusBadge({ t }: PageContext, { status, deletedAt, admission }: VisiblePerson): Maybe<Cell> {
  if (deletedAt !== null) return { text: t('person.status.deleted'), badge: 'secondary' };
  if (status === 'suspended') return { text: t('person.status.suspended'), badge: 'red' };
  return admission !== 'admitted' && { text: t(`person.status.${admission}`), badge: 'yellow' };
}

const pictureOf = ({ id, pictureId }: VisiblePerson): string | undefined =>
  pictureId === null ? undefined : `/people/${id}/portrait?${pictureId}`;

function actionsOn(
  { t, actor }: PageContext,
  { id, status, deletedAt }: VisiblePerson,
  roles: readonly Role[],
): Maybe<Action>[] {
  const moderates = peoplePolicy.moderate(actor, { id, roles }) && id !== actor.id;
  const edits = peoplePolicy.edit(actor, { id, roles });
  if (deletedAt !== null) return [moderates && post(t('form.restore'), `/people/${id}/restore`, { icon: 'restore' })];
  return [
    edits && modal(t('form.edit'), `/people/${id}/edit`, { icon: 'pencil' }),
    edits && modal(t('person.field.picture'), `/people/${id}/picture`, { icon: 'camera' }),
    moderates && status === 'active' && modal(t('person.suspend'), `/people/${id}/suspend`, { icon: 'ban' }),
    moderates &&
      status === 'suspended' &&
      post(t('person.reinstate'), `/people/${id}/reinstate`, { icon: 'user-check' }),
    moderates && modal(t('form.delete'), `/people/${id}/delete`, { icon: 'trash', tone: 'danger' }),
  ];
}

export function peoplePages({ people }: Services, access: PeopleAccess): PageRoute[] {
  return [
    page('/me', signedIn, async ({ actor }) => redirect(`/people/${actor.id}`)),

    page('/people', members, async (context) => {
      const { t, actor } = context;
      const manages = peoplePolicy.manage(actor);
      const directory = await grid(context, {
        schema: peopleQuery,
        filters: {
          status: manages && {
            ...choiceFilter(context, 'person', 'status', peopleQuery.shape.status.unwrap().options),
            any: t('person.allMembers'),
          },
        },
        load: (query) => access.list(actor, query),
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
            cell: ({ email }) => email !== null && { text: email, muted: true },
          },
          { label: t('person.field.phone'), cell: ({ phone }) => phone !== null && { text: phone, muted: true } },
          { label: t('person.field.city'), sort: 'city', cell: ({ city }) => city !== null && { text: city } },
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
      const add = manages && modal(t('person.new'), '/people/new', { icon: 'plus', tone: 'primary' });
      return { title: t('person.plural'), actions: [add], main: [directory] };
    }),

    page('/people/:id', access.see, async (context, { id, roles }) => {
      const { t, actor, panels } = context;
      const person = await access.show(actor, id);
      const { email, phone, city, languages, birthday, suspensionReason } = person;
      const [main, aside, history] = await Promise.all([
        actor.admitted && person.admission === 'admitted' ? panels('person', id) : [],
        actor.admitted ? panels('personAside', id) : [],
        peoplePolicy.seeHistory(actor, person) ? panels('history', id) : [],
      ]);
      const profile = factsCard({
        text: person.bio,
        facts: [
          [t('person.field.email'), email !== null && { text: email, href: `mailto:${email}` }],
          [t('person.field.phone'), phone !== null && { text: phone, href: `tel:${phone.replace(/,.*|[^\d+]/g, '')}` }],
          [t('person.field.city'), city !== null && { text: city }],
          [t('person.field.languages'), languages.length > 0 && { text: languageList(context, languages) }],
          [t('person.field.birthday'), birthday !== null && { text: context.monthDay(birthday) }],
          [t('person.field.createdAt'), { text: context.day(person.createdAt) }],
          [t('person.field.suspensionReason'), suspensionReason !== null && { text: suspensionReason }],
        ],
      });
      return {
        title: person.name,
        picture: pictureOf(person),
        parent: actor.admitted ? { text: t('person.plural'), href: '/people' } : { text: t('home.title'), href: '/' },
        badges: [statusBadge(context, person)],
        actions: actionsOn(context, person, roles),
        main: [profile, ...main],
        aside: [...aside, ...history],
      };
    }),

    page('/people/:id/portrait', access.see, async (_context, { id }) => ({
      file: { type: 'image/webp', content: Buffer.from(await people.getPicture(id), 'base64') },
    })),
  ];
}
