import {
  category,
  categoryChanges,
  group,
  groupChanges,
  newCategory,
  newGroup,
} from '@guildhall/application/contracts/budget';
import { type ApiRoute, api, historyApi } from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';

export function structureApi({ budget, audit }: Services, access: BudgetAccess): ApiRoute[] {
  return [
    api('POST /budget-years/:id/groups', {
      name: 'createGroup',
      summary: 'Add a group to a year',
      access: access.year.edit,
      body: newGroup,
      response: group,
      status: 201,
      handle: ({ actor, subject, body }) => budget.createGroup(actor.id, subject.id, body),
    }),
    api('GET /budget-groups/:id', {
      name: 'getGroup',
      summary: 'Read a group',
      access: access.group.see,
      response: group,
      handle: async ({ subject }) => subject.group,
    }),
    historyApi(audit, '/budget-groups/:id', 'a group', access.group.see, 'groupHistory'),
    api('PATCH /budget-groups/:id', {
      name: 'updateGroup',
      summary: 'Change or restrict a group',
      access: access.group.edit,
      body: groupChanges,
      response: group,
      handle: ({ actor, subject, body }) => budget.updateGroup(actor.id, subject.group.id, body),
    }),
    api('DELETE /budget-groups/:id', {
      name: 'deleteGroup',
      summary: 'Delete an empty group',
      access: access.group.edit,
      handle: ({ actor, subject }) => budget.deleteGroup(actor.id, subject.group.id),
    }),
    api('POST /budget-groups/:id/categories', {
      name: 'createCategory',
      summary: 'Add a category to a group',
      access: access.group.edit,
      body: newCategory,
      response: category,
      status: 201,
      async handle({ actor, subject, body }) {
        access.allowLinks(actor, body);
        return budget.createCategory(actor.id, subject.group.id, body);
      },
    }),
    api('GET /budget-categories/:id', {
      name: 'getCategory',
      summary: 'Read a category',
      access: access.category.see,
      response: category,
      handle: async ({ subject }) => subject.category,
    }),
    historyApi(audit, '/budget-categories/:id', 'a category', access.category.see, 'categoryHistory'),
    api('PATCH /budget-categories/:id', {
      name: 'updateCategory',
      summary: 'Rename a category, or hand it to a team',
      access: access.category.edit,
      body: categoryChanges,
      response: category,
      async handle({ actor, subject, body }) {
        access.allowLinks(actor, body, subject.category);
        return budget.updateCategory(actor.id, subject.category.id, body);
      },
    }),
    api('DELETE /budget-categories/:id', {
      name: 'deleteCategory',
      summary: 'Delete an empty category',
      access: access.category.remove,
      handle: ({ actor, subject }) => budget.deleteCategory(actor.id, subject.category.id),
    }),
  ];
}
