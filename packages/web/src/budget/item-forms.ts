import { itemChanges, newItem, type Year } from '@guildhall/application/contracts/budget';
import { type Fields, form, type PageRoute, redirect } from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';
import { pathTo } from './paths.ts';

const fields = ({ currency }: Year): Fields<typeof newItem> => ({
  name: {},
  planned: { type: 'money', currency, half: true },
  actual: { type: 'money', currency, half: true },
  note: { type: 'textarea' },
});

export function itemForms({ budget }: Services, access: BudgetAccess): PageRoute[] {
  return [
    form('/budget/categories/:id/items/new', {
      access: access.category.edit,
      entity: 'budgetItem',
      schema: newItem,
      describe: ({ t }, { year, category }) => ({
        title: t('budgetItem.new'),
        submit: t('form.add'),
        cancel: pathTo('category', category),
        fields: fields(year),
        values: { actual: { amount: 0, currency: year.currency } },
      }),
      async submit({ actor, t }, { category }, input) {
        const { name } = await budget.createItem(actor.id, category.id, input);
        return redirect(pathTo('category', category), t('budget.added', { name }));
      },
    }),

    form('/budget/items/:id/edit', {
      access: access.item.edit,
      entity: 'budgetItem',
      schema: itemChanges,
      describe: ({ t }, { year, item }) => ({
        title: t('budgetItem.edit'),
        cancel: pathTo('item', item),
        fields: fields(year),
        values: item,
      }),
      async submit({ actor, back, t }, { item }, changes) {
        await budget.updateItem(actor.id, item.id, changes);
        return redirect(back ?? pathTo('item', item), t('form.saved'));
      },
    }),
  ];
}
