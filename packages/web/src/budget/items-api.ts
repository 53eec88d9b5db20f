import { item, itemChanges, newItem } from '@guildhall/application/contracts/budget';
import { type ApiRoute, api, historyApi } from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';

export function itemsApi({ budget, audit }: Services, access: BudgetAccess): ApiRoute[] {
  return [
    api('POST /budget-categories/:id/items', {
      name: 'createItem',
      summary: 'Add a line item to a category',
      access: access.category.edit,
      body: newItem,
      response: item,
      status: 201,
      handle: ({ actor, subject, body }) => budget.createItem(actor.id, subject.category.id, body),
    }),
    api('GET /budget-items/:id', {
      name: 'getItem',
      summary: 'Read a line item',
      access: access.item.see,
      response: item,
      handle: async ({ subject }) => subject.item,
    }),
    historyApi(audit, '/budget-items/:id', 'a line item', access.item.see, 'itemHistory'),
    api('PATCH /budget-items/:id', {
      name: 'updateItem',
      summary: 'Change a line item',
      access: access.item.edit,
      body: itemChanges,
      response: item,
      handle: ({ actor, subject, body }) => budget.updateItem(actor.id, subject.item.id, body),
    }),
    api('DELETE /budget-items/:id', {
      name: 'deleteItem',
      summary: 'Delete a line item',
      access: access.item.edit,
      handle: ({ actor, subject }) => budget.deleteItem(actor.id, subject.item.id),
    }),
  ];
}
