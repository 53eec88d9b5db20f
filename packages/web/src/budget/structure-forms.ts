import { budgetPolicy } from '@guildhall/application/budget';
import {
  type Category,
  categoryChanges,
  type Group,
  groupChanges,
  newCategory,
  newGroup,
} from '@guildhall/application/contracts/budget';
import { flows, salesSourcesFor } from '@guildhall/domain/budget';
import {
  codeOptions,
  type Fields,
  form,
  keeping,
  type PageContext,
  type PageRoute,
  redirect,
  teamOptions,
} from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';
import { pathTo } from './paths.ts';
import { sourceName } from './sales-cards.ts';

const groupFields = (context: PageContext): Fields<typeof newGroup> => ({
  name: {},
  flow: { type: 'select', options: codeOptions(context, 'budgetGroup.flow', flows) },
  restricted: { type: 'checkbox' },
});

export function structureForms({ budget, payments, teams }: Services, access: BudgetAccess): PageRoute[] {
  async function categoryFields(
    context: PageContext,
    { flow, yearId }: Group,
    category?: Category,
  ): Promise<Fields<typeof newCategory>> {
    const { t, actor, language } = context;
    if (!budgetPolicy.editAll(actor)) return { name: {}, teamId: false, source: false };
    const options = teamOptions(context, await teams.seenBy(actor).all(language));
    const hasSales = (await budget.seenBy(actor).salesOf(yearId)).length > 0;
    const sources = [
      ...(flow === 'income' ? await payments.kinds() : []),
      ...salesSourcesFor(flow).filter((source) => hasSales || source === category?.source),
    ];
    return {
      name: {},
      teamId: { type: 'select', options: keeping(options, category?.teamId, t('budgetCategory.unnamedTeam')) },
      source: sources.length > 0 && {
        type: 'select',
        options: sources.map((value) => ({ value, label: sourceName(context, value) })),
      },
    };
  }

  return [
    form('/budget/years/:id/groups/new', {
      access: access.year.edit,
      entity: 'budgetGroup',
      schema: newGroup,
      describe: (context, year) => ({
        title: context.t('budgetGroup.new'),
        submit: context.t('form.add'),
        cancel: pathTo('year', year),
        fields: groupFields(context),
        values: { flow: 'expense' },
      }),
      async submit({ actor, t }, year, input) {
        const group = await budget.createGroup(actor.id, year.id, input);
        return redirect(pathTo('group', group), t('budget.added', { name: group.name }));
      },
    }),

    form('/budget/groups/:id/edit', {
      access: access.group.edit,
      entity: 'budgetGroup',
      schema: groupChanges,
      describe: (context, { group }) => ({
        title: context.t('budgetGroup.edit'),
        cancel: pathTo('group', group),
        fields: groupFields(context),
        values: group,
      }),
      submit: async ({ actor, t }, { group }, changes) =>
        redirect(pathTo('group', await budget.updateGroup(actor.id, group.id, changes)), t('form.saved')),
    }),

    form('/budget/groups/:id/categories/new', {
      access: access.group.edit,
      entity: 'budgetCategory',
      schema: newCategory,
      describe: async (context, { group }) => ({
        title: context.t('budgetCategory.new'),
        submit: context.t('form.add'),
        cancel: pathTo('group', group),
        fields: await categoryFields(context, group),
      }),
      async submit({ actor, t }, { group }, input) {
        access.allowLinks(actor, input);
        const category = await budget.createCategory(actor.id, group.id, input);
        return redirect(pathTo('category', category), t('budget.added', { name: category.name }));
      },
    }),

    form('/budget/categories/:id/edit', {
      access: access.category.edit,
      entity: 'budgetCategory',
      schema: categoryChanges,
      describe: async (context, { group, category }) => ({
        title: context.t('budgetCategory.edit'),
        cancel: pathTo('category', category),
        fields: await categoryFields(context, group, category),
        values: category,
      }),
      async submit({ actor, t }, { category }, changes) {
        access.allowLinks(actor, changes, category);
        await budget.updateCategory(actor.id, category.id, changes);
        return redirect(pathTo('category', category), t('form.saved'));
      },
    }),
  ];
}
