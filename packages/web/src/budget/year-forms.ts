import { newYear, yearChanges } from '@guildhall/application/contracts/budget';
import { confirmation, form, type PageRoute, redirect } from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';
import { pathTo } from './paths.ts';

const day = { type: 'date', half: true } as const;
const fields = { name: {}, startsOn: day, endsOn: day };

export function yearForms({ budget }: Services, access: BudgetAccess): PageRoute[] {
  return [
    form('/budget/years/new', {
      access: access.finance,
      entity: 'budgetYear',
      schema: newYear,
      async describe({ t, actor }) {
        const { rows } = await budget.seenBy(actor).listYears();
        const options = rows.map(({ id, name }) => ({ value: id, label: name }));
        return {
          title: t('budgetYear.new'),
          intro: t('budgetYear.newIntro'),
          submit: t('form.create'),
          cancel: '/budget/years',
          fields: { ...fields, copyOf: rows.length > 0 && { type: 'select', options } },
        };
      },
      async submit({ actor, t }, _, input) {
        const year = await budget.createYear(actor.id, input);
        return redirect(pathTo('year', year), t('budget.added', { name: year.name }));
      },
    }),

    form('/budget/years/:id/edit', {
      access: access.year.edit,
      entity: 'budgetYear',
      schema: yearChanges,
      describe: ({ t }, year) => ({
        title: t('budgetYear.edit'),
        cancel: pathTo('year', year),
        fields,
        values: year,
      }),
      submit: async ({ actor, t }, { id }, changes) =>
        redirect(pathTo('year', await budget.updateYear(actor.id, id, changes)), t('form.saved')),
    }),

    confirmation('/budget/years/:id/activate', {
      access: access.year.edit,
      describe: ({ t }, year) => ({
        title: t('budgetYear.activateTitle', { name: year.name }),
        intro: t('budgetYear.activateIntro'),
        submit: t('budgetYear.activate'),
        danger: false,
        cancel: pathTo('year', year),
      }),
      submit: async ({ actor, t }, { id, name }) =>
        redirect(pathTo('year', await budget.activateYear(actor.id, id)), t('budgetYear.nowActive', { name })),
    }),

    confirmation('/budget/years/:id/close', {
      access: access.year.edit,
      describe: ({ t }, year) => ({
        title: t('budgetYear.closeTitle', { name: year.name }),
        intro: t('budgetYear.closeIntro'),
        submit: t('budgetYear.close'),
        cancel: pathTo('year', year),
      }),
      submit: async ({ actor, t }, { id, name }) =>
        redirect(pathTo('year', await budget.closeYear(actor.id, id)), t('budgetYear.nowClosed', { name })),
    }),
  ];
}
