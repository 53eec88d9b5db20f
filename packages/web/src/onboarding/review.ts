import { queueQuery, refusal } from '@guildhall/application/contracts/onboarding';
import { onboardingPolicy } from '@guildhall/application/onboarding';
import {
  type Action,
  action,
  form,
  grid,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
  personCell,
  post,
  redirect,
} from '../kernel/index.ts';
import type { OnboardingAccess, Services } from './access.ts';

const admitAction = ({ t }: PageContext, id: string): Action =>
  post(t('onboarding.admit'), `/newcomers/${id}/admit`, { tone: 'primary' });

const decisions = (context: PageContext, id: string): Action[] => [
  admitAction(context, id),
  modal(context.t('onboarding.decline'), `/newcomers/${id}/decline`),
];

export function reviewPages({ onboarding }: Services, access: OnboardingAccess): PageRoute[] {
  return [
    page('/newcomers', access.review, async (context) => {
      const { t } = context;
      const queue = await grid(context, {
        schema: queueQuery,
        load: (query) => onboarding.queue(query),
        columns: [
          { label: t('person.field.name'), sort: 'name', cell: (row) => personCell(context, row) },
          { label: t('person.field.bio'), cell: ({ bio }) => bio !== null && { text: bio, muted: true } },
          {
            label: t('person.field.createdAt'),
            sort: 'createdAt',
            cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
          },
        ],
        actions: ({ id }) => decisions(context, id),
        empty: t('onboarding.empty'),
      });
      return { title: t('onboarding.newcomers'), main: [queue] };
    }),

    action('/newcomers/:id/admit', access.decide, ({ actor, t }, { id, name }) =>
      onboarding.admit(actor.id, id).then(() => t('onboarding.admittedNotice', { name })),
    ),

    form('/newcomers/:id/decline', {
      access: access.decide,
      entity: 'onboarding',
      schema: refusal,
      describe: ({ t }, { name }) => ({
        title: t('onboarding.declineTitle', { name }),
        submit: t('onboarding.decline'),
        danger: true,
        cancel: '/newcomers',
        fields: { reason: { type: 'textarea' } },
      }),
      async submit({ actor, t }, { id, name }, input) {
        await onboarding.decline(actor.id, id, input);
        return redirect('/newcomers', t('onboarding.declinedNotice', { name }));
      },
    }),
  ];
}

export function reviewPanels({ onboarding, people }: Services): Panel[] {
  return [
    {
      slot: 'home',
      order: 11,
      covers: 'review',
      async load(context) {
        const { t, actor } = context;
        if (!onboardingPolicy.review(actor)) return undefined;
        const { total, rows } = await onboarding.queue({ limit: 3 });
        const items = rows.map((row) => ({ title: personCell(context, row), actions: decisions(context, row.id) }));
        const more = total > rows.length && { text: t('grid.seeAll', { total }), href: '/newcomers' };
        return total === 0 ? undefined : listCard({ title: t('onboarding.awaitingReview'), items, more, empty: '' });
      },
    },
    {
      slot: 'personAside',
      order: 0,
      async load(context, id) {
        const { t, actor } = context;
        const person = await people.find(id);
        if (!person || !onboardingPolicy.decide(actor, person.admission)) return undefined;
        const { status } = await onboarding.checklistOf(id);
        if (status === 'member' || status === 'suspended') return undefined;
        const actions =
          status === 'review'
            ? decisions(context, id)
            : [(status === 'ready' || status === 'declined') && admitAction(context, id)];
        return listCard({
          title: t('person.field.status'),
          items: [{ title: { text: t(`onboarding.status.${status}`) }, actions }],
          empty: '',
        });
      },
    },
  ];
}
