import type { RecordKind } from '@guildhall/application/contracts/budget';
import type { Id } from '@guildhall/domain/kernel';
import { type Access, confirmation, type PageRoute, redirect } from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';
import { pathTo } from './paths.ts';

/** `locate` gives the record, and the page to go to once it is gone. */
function deletion<Place>(
  kind: RecordKind,
  access: Access<Place>,
  remove: (actorId: Id, id: Id) => Promise<void>,
  locate: (place: Place) => readonly [record: { readonly id: Id; readonly name: string }, parentPath: string],
): PageRoute {
  return confirmation(`${pathTo(kind, { id: ':id' })}/delete`, {
    access,
    describe({ t }, place) {
      const [record] = locate(place);
      return {
        title: t('form.deleteTitle', { name: record.name }),
        intro: t('budget.deleteIntro'),
        submit: t('form.delete'),
        cancel: pathTo(kind, record),
      };
    },
    async submit({ actor, t }, place) {
      const [{ id, name }, parentPath] = locate(place);
      await remove(actor.id, id);
      return redirect(parentPath, t('form.deleted', { name }));
    },
  });
}

export function deletions({ budget }: Services, access: BudgetAccess): PageRoute[] {
  return [
    deletion('year', access.year.edit, budget.deleteYear, (year) => [year, '/budget/years']),
    deletion('group', access.group.edit, budget.deleteGroup, ({ group, year }) => [group, pathTo('year', year)]),
    deletion('category', access.category.remove, budget.deleteCategory, ({ category, group }) => [
      category,
      pathTo('group', group),
    ]),
    deletion('item', access.item.edit, budget.deleteItem, ({ item, category }) => [item, pathTo('category', category)]),
  ];
}
