import { newPlan, planChanges } from '@guildhall/application/contracts/dues';
import { confirmation, type Fields, form, type PageRoute, redirect } from '../kernel/index.ts';
import type { DuesAccess, Services } from './access.ts';

export function planForms({ dues, organisation }: Services, access: DuesAccess): PageRoute[] {
  async function fields(): Promise<Fields<typeof newPlan>> {
    const money = { type: 'money', currency: (await organisation.get()).currency, half: true } as const;
    const whole = { type: 'integer', half: true } as const;
    return {
      name: {},
      price: money,
      householdPrice: money,
      months: whole,
      graceDays: whole,
      yearStarts: { type: 'monthDay' },
      cutOff: { type: 'monthDay' },
    };
  }

  return [
    form('/dues/plans/new', {
      access: access.finance,
      entity: 'duesPlan',
      schema: newPlan,
      describe: async ({ t }) => ({
        title: t('duesPlan.new'),
        submit: t('form.create'),
        cancel: '/dues',
        fields: await fields(),
        values: { months: 12, graceDays: 30 },
      }),
      async submit({ actor, t }, _, input) {
        await dues.createPlan(actor.id, input);
        return redirect('/dues', t('form.saved'));
      },
    }),
    form('/dues/plans/:id/edit', {
      access: access.plan,
      entity: 'duesPlan',
      schema: planChanges,
      describe: async ({ t }, plan) => ({
        title: plan.name,
        intro: t('duesPlan.editIntro'),
        cancel: '/dues',
        fields: await fields(),
        values: plan,
        links: [{ text: t('form.delete'), href: `/dues/plans/${plan.id}/delete` }],
      }),
      async submit({ actor, t }, { id }, changes) {
        await dues.updatePlan(actor.id, id, changes);
        return redirect('/dues', t('form.saved'));
      },
    }),
    confirmation('/dues/plans/:id/delete', {
      access: access.plan,
      describe: ({ t }, { name }) => ({
        title: t('form.deleteTitle', { name }),
        submit: t('form.delete'),
        cancel: '/dues',
      }),
      async submit({ actor, t }, { id, name }) {
        await dues.deletePlan(actor.id, id);
        return redirect('/dues', t('form.deleted', { name }));
      },
    }),
  ];
}
