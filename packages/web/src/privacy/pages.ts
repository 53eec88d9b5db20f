import { isErased, type PeopleService } from '@guildhall/application/contracts/people';
import { coolingOffDays as days, type PrivacyService } from '@guildhall/application/contracts/privacy';
import { privacyPolicy } from '@guildhall/application/privacy';
import type { Id } from '@guildhall/domain/kernel';
import {
  type Access,
  action,
  confirmation,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
  post,
  redirect,
  signedIn,
  type View,
} from '../kernel/index.ts';

export interface Services {
  readonly people: PeopleService;
  readonly privacy: PrivacyService;
}

function dataCard({ t, day }: PageContext, id: Id, dueAt: string | null): View {
  const erasure =
    dueAt === null
      ? {
          title: { text: t('privacy.erasure') },
          details: [{ text: t('privacy.erasureHint', { days }), muted: true }],
          actions: [modal(t('privacy.erase'), `/people/${id}/erasure`, { tone: 'danger' })],
        }
      : {
          title: { text: t('privacy.erasure') },
          details: [{ text: t('privacy.dueOn', { date: day(dueAt) }), badge: 'red' } as const],
          actions: [post(t('privacy.cancel'), `/people/${id}/erasure/cancel`, { tone: 'primary' })],
        };
  const copy = {
    title: { text: t('privacy.copy') },
    details: [{ text: t('privacy.copyHint'), muted: true }],
    actions: [link(t('privacy.download'), `/people/${id}/data`, { icon: 'download' })],
  };
  return listCard({ title: t('privacy.data'), items: [copy, erasure], empty: '' });
}

export function privacyPages(
  { people, privacy }: Services,
  access: Access<{ readonly id: Id; readonly name: string }>,
): PageRoute[] {
  return [
    page('/privacy', signedIn, async (context) => {
      const { id, erasureDueAt } = await people.get(context.actor.id);
      return {
        title: context.t('privacy.title'),
        main: await context.panels('privacy', id),
        aside: [dataCard(context, id, erasureDueAt)],
      };
    }),

    page('/people/:id/data', access, async ({ actor }, { id }) => ({
      file: {
        type: 'application/json',
        name: 'personal-data.json',
        content: JSON.stringify(await privacy.exportFor(actor.id, id), null, 2),
      },
    })),

    confirmation('/people/:id/erasure', {
      access,
      describe: ({ t }, { name }) => ({
        title: t('privacy.eraseTitle', { name }),
        intro: t('privacy.eraseIntro', { days }),
        submit: t('privacy.erase'),
        cancel: '/privacy',
      }),
      async submit({ actor, back = '/privacy', t }, { id }) {
        await privacy.requestErasure(actor.id, id);
        return redirect(back, t('privacy.requestedNotice', { days }));
      },
    }),

    action('/people/:id/erasure/cancel', access, ({ actor, t }, { id }) =>
      privacy.cancelErasure(actor.id, id).then(() => t('privacy.cancelledNotice')),
    ),
  ];
}

export function privacyPanels({ people }: Services): Panel[] {
  return [
    {
      slot: 'personAside',
      order: 80,
      async load(context, id) {
        if (id === context.actor.id || !privacyPolicy.actFor(context.actor, id)) return undefined;
        const person = await people.get(id, { includeDeleted: true });
        return isErased(person) ? undefined : dataCard(context, id, person.erasureDueAt);
      },
    },
    {
      slot: 'homeAside',
      order: 0,
      async load(context, id) {
        const { erasureDueAt } = await people.get(id);
        return erasureDueAt === null ? undefined : dataCard(context, id, erasureDueAt);
      },
    },
  ];
}
