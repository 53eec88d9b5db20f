import type { VisiblePerson } from '@guildhall/application/contracts/people';
import { peoplePolicy } from '@guildhall/application/people';
import type { Role } from '@guildhall/domain/kernel';
import {
  type Action,
  factsCard,
  type Maybe,
  modal,
  type PageContext,
  type PageRoute,
  page,
  post,
  redirect,
  signedIn,
} from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';
import { pictureOf, statusBadge } from './cells.ts';
import { languageList } from './lookups.ts';

function actionsOn(
  { t, actor }: PageContext,
  { id, status, deletedAt, email }: VisiblePerson,
  roles: readonly Role[],
): Maybe<Action>[] {
  const moderates = peoplePolicy.moderate(actor, { id, roles }) && id !== actor.id;
  const edits = peoplePolicy.edit(actor, { id, roles });
  if (deletedAt !== null) return [moderates && post(t('form.restore'), `/people/${id}/restore`, { icon: 'restore' })];
  return [
    edits && modal(t('form.edit'), `/people/${id}/edit`, { icon: 'pencil' }),
    edits && modal(t('person.field.picture'), `/people/${id}/picture`, { icon: 'camera' }),
    moderates && email === null && modal(t('person.household'), `/people/${id}/household`, { icon: 'home' }),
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

    page('/people/:id', access.see, async (context, { id, roles }) => {
      const { t, actor, panels } = context;
      const person = await access.show(actor, id);
      if (person.mergedIntoId) return redirect(`/people/${person.mergedIntoId}`);
      const { email, phone, city, languages, birthday, suspensionReason, householdEmail } = person;
      const [entry, main, aside, history] = await Promise.all([
        person.deletedAt === null ? panels('personEntry', id) : [],
        actor.admitted && person.admission === 'admitted' ? panels('person', id) : [],
        actor.admitted ? panels('personAside', id) : [],
        peoplePolicy.seeHistory(actor, person) ? panels('history', id) : [],
      ]);
      const profile = factsCard({
        text: person.bio,
        facts: [
          [t('person.field.email'), email !== null && { text: email, href: `mailto:${email}` }],
          [t('person.field.phone'), phone !== null && { text: phone, href: `tel:${phone.replace(/,.*|[^\d+]/g, '')}` }],
          [t('person.field.householdEmail'), householdEmail ? { text: householdEmail } : null],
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
        ...(id === actor.id ? { under: '/me' } : { parent: { text: t('person.plural'), href: '/people' } }),
        badges: [statusBadge(context, person)],
        actions: actionsOn(context, person, roles),
        main: [profile, ...entry, ...main],
        aside: [...aside, ...history],
      };
    }),

    page('/people/:id/portrait', access.see, async (_context, { id }) => ({
      file: { type: 'image/webp', content: Buffer.from(await people.getPicture(id), 'base64') },
    })),
  ];
}
