import { everyone, newSubscription, subscriptionChanges, waiver } from '@guildhall/application/contracts/dues';
import { times } from '@guildhall/domain/kernel';
import { action, confirmation, type Fields, factsCard, form, type PageRoute, redirect } from '../kernel/index.ts';
import type { DuesAccess, Services } from './access.ts';
import { planOptions } from './cells.ts';

export function duesForms({ dues }: Services, { finance, manage }: DuesAccess): PageRoute[] {
  const planId = async () => ({ type: 'select', options: planOptions(await dues.plans()) }) as const;
  const fields = async (): Promise<Fields<typeof subscriptionChanges>> => ({
    planId: await planId(),
    householdRate: { type: 'checkbox' },
    creditedUntil: { type: 'date', half: true },
    memberSince: { type: 'date', half: true },
  });

  return [
    confirmation('/dues/run', {
      access: finance,
      async describe({ t, money }) {
        const groups = await dues.preview();
        const facts = groups.map(
          ({ name, householdRate, count, price }) =>
            [
              householdRate ? `${name}: ${t('subscription.field.householdRate')}` : name,
              { text: t('subscription.runLine', { count, price: money(price), total: money(times(price, count)) }) },
            ] as const,
        );
        return {
          title: t('subscription.run'),
          intro: t(groups.length > 0 ? 'subscription.runIntro' : 'subscription.nobodyDue'),
          preface: groups.length > 0 ? factsCard({ facts }) : undefined,
          submit: t('subscription.runNow'),
          danger: false,
          cancel: '/dues',
        };
      },
      submit: async ({ actor, t }) => redirect('/dues', t('subscription.runOutcome', await dues.run(actor.id))),
    }),

    form('/dues/new', {
      access: finance,
      entity: 'subscription',
      schema: newSubscription,
      describe: async ({ t }) => ({
        title: t('subscription.new'),
        submit: t('form.add'),
        cancel: '/dues',
        fields: { personId: { picker: 'person' }, ...(await fields()) },
      }),
      submit: async ({ actor, t }, _, input) =>
        redirect(`/dues/${(await dues.create(actor.id, input)).id}`, t('form.saved')),
    }),

    form('/dues/everyone', {
      access: finance,
      entity: 'subscription',
      schema: everyone,
      describe: async ({ t }) => ({
        title: t('subscription.everyone'),
        intro: t('subscription.everyoneIntro'),
        submit: t('form.add'),
        cancel: '/dues',
        fields: { planId: await planId() },
      }),
      submit: async ({ actor, t }, _, input) =>
        redirect('/dues', t('subscription.addedCount', { count: await dues.enrolEveryone(actor.id, input) })),
    }),

    form('/dues/:id/edit', {
      access: manage,
      entity: 'subscription',
      schema: subscriptionChanges,
      describe: async ({ t }, values) => ({
        title: t('form.edit'),
        cancel: `/dues/${values.id}`,
        fields: await fields(),
        values,
      }),
      submit: async ({ actor, t }, { id }, changes) =>
        redirect(`/dues/${(await dues.update(actor.id, id, changes)).id}`, t('form.saved')),
    }),

    form('/dues/:id/waive', {
      access: manage,
      entity: 'subscription',
      schema: waiver,
      describe: ({ t }, { id }) => ({
        title: t('subscription.waive'),
        intro: t('subscription.waiveIntro'),
        submit: t('subscription.waive'),
        cancel: `/dues/${id}`,
        fields: { reason: {} },
      }),
      submit: async ({ actor, t }, { id }, input) =>
        redirect(`/dues/${(await dues.waive(actor.id, id, input)).id}`, t('action.subscription.waived')),
    }),

    confirmation('/dues/:id/cancel', {
      access: manage,
      describe: ({ t }, { id }) => ({
        title: t('subscription.cancel'),
        intro: t('subscription.cancelIntro'),
        submit: t('subscription.cancel'),
        cancel: `/dues/${id}`,
      }),
      submit: async ({ actor, t }, { id }) =>
        redirect(`/dues/${(await dues.cancel(actor.id, id)).id}`, t('action.subscription.cancelled')),
    }),

    action('/dues/:id/resume', manage, async ({ actor, t }, { id }) => {
      await dues.resume(actor.id, id);
      return t('action.subscription.resumed');
    }),
  ];
}
