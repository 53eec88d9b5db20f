import {
  change,
  changeQuery,
  itemQuery,
  listedItem,
  newYear,
  salesLine,
  summary,
  year,
  yearChanges,
  yearQuery,
} from '@guildhall/application/contracts/budget';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, historyApi, members } from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';

export function yearsApi({ budget, audit }: Services, access: BudgetAccess): ApiRoute[] {
  return [
    api('GET /budget-years', {
      name: 'listYears',
      summary: 'List budget years, newest first',
      access: members,
      query: yearQuery,
      response: pageSchema(year),
      handle: ({ actor, query }) => budget.seenBy(actor).listYears(query),
    }),
    api('POST /budget-years', {
      name: 'createYear',
      summary: "Make a draft year, in the organisation's currency",
      access: access.finance,
      body: newYear,
      response: year,
      status: 201,
      handle: ({ actor, body }) => budget.createYear(actor.id, body),
    }),
    api('GET /budget-years/:id', {
      name: 'getYear',
      summary: 'Read a budget year',
      access: access.year.see,
      response: year,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /budget-years/:id', {
      name: 'updateYear',
      summary: 'Rename a budget year',
      access: access.year.edit,
      body: yearChanges,
      response: year,
      handle: ({ actor, subject, body }) => budget.updateYear(actor.id, subject.id, body),
    }),
    api('POST /budget-years/:id/activate', {
      name: 'activateYear',
      summary: 'Make a draft the active year',
      access: access.year.edit,
      response: year,
      handle: ({ actor, subject }) => budget.activateYear(actor.id, subject.id),
    }),
    api('POST /budget-years/:id/close', {
      name: 'closeYear',
      summary: 'Freeze the active year for good',
      access: access.year.edit,
      response: year,
      handle: ({ actor, subject }) => budget.closeYear(actor.id, subject.id),
    }),
    api('DELETE /budget-years/:id', {
      name: 'deleteYear',
      summary: 'Delete an empty year',
      access: access.year.edit,
      handle: ({ actor, subject }) => budget.deleteYear(actor.id, subject.id),
    }),
    historyApi(audit, '/budget-years/:id', 'a budget year', access.year.history, 'yearHistory'),
    api('GET /budget-years/:id/summary', {
      name: 'summarise',
      summary: 'Read the totals of the groups and categories that you may see',
      access: access.year.see,
      response: summary,
      handle: ({ actor, subject }) => budget.seenBy(actor).summarise(subject.id),
    }),
    api('GET /budget-years/:id/sales', {
      name: 'salesOf',
      summary: "List the year's weeks of ticket sales, finished and projected",
      access: access.year.history,
      response: salesLine.array().readonly(),
      handle: ({ actor, subject }) => budget.seenBy(actor).salesOf(subject.id),
    }),
    api('GET /budget-years/:id/items', {
      name: 'listItems',
      summary: 'List the line items that you may see',
      access: access.year.details,
      query: itemQuery,
      response: pageSchema(listedItem),
      handle: ({ actor, subject, query }) => budget.seenBy(actor).listItems(subject.id, query),
    }),
    api('GET /budget-years/:id/changes', {
      name: 'listChanges',
      summary: 'List the changes that you may see, with their figures before and after',
      access: access.year.details,
      query: changeQuery,
      response: pageSchema(change),
      handle: ({ actor, subject, query }) => budget.seenBy(actor).listChanges(subject.id, query),
    }),
  ];
}
