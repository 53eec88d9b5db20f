import { type Change, changeQuery } from '@guildhall/application/contracts/budget';
import { byId } from '@guildhall/application/kernel';
import { type Figures, figureNames } from '@guildhall/domain/budget';
import type { Id } from '@guildhall/domain/kernel';
import { type Cell, grid, type PageRoute, page, personCell, type Reader } from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';
import { teamCells } from './cells.ts';
import { linkTo } from './paths.ts';

type Words = Partial<Record<keyof Figures, string>>;

function inWords({ t, money }: Reader, teamCell: (id: Id | null) => Cell, figures: Figures): Words {
  const { state, currency, flow, restricted, teamId, planned, actual } = figures;
  return {
    state: state && t(`budgetYear.state.${state}`),
    currency,
    flow: flow && t(`budgetGroup.flow.${flow}`),
    restricted: restricted === undefined ? undefined : t(restricted ? 'budget.yes' : 'budget.no'),
    teamId: teamId === undefined ? undefined : teamCell(teamId).text,
    planned: planned && money(planned),
    actual: actual && money(actual),
  };
}

/** The figures that a change made differ, as they stood on one side of it. */
function figureCells({ t }: Reader, { action, before, after }: Change, words: Words): Cell[] {
  const [subject] = action.split('.');
  return figureNames
    .filter((name) => words[name] !== undefined && JSON.stringify(before[name]) !== JSON.stringify(after[name]))
    .map((name) => ({ text: `${t(`${subject}.field.${name}`)}: ${words[name]}` }));
}

export function changesPage({ budget, people, teams }: Services, access: BudgetAccess): PageRoute {
  return page('/budget/years/:id/changes', access.year.details, async (context, year) => {
    const { t, actor } = context;
    const options = (await budget.seenBy(actor).summarise(year.id)).groups.flatMap((group) =>
      group.categories.map(({ id, name }) => ({ value: id, label: `${group.name} · ${name}` })),
    );
    const list = await grid(context, {
      schema: changeQuery,
      filters: { categoryId: { label: t('budgetItem.field.categoryId'), any: t('grid.all'), options } },
      async load(query) {
        const { total, rows } = await budget.seenBy(actor).listChanges(year.id, query);
        const actors = byId(await people.getByIds(rows.flatMap(({ actorId }) => actorId ?? [])));
        const teamIds = rows.flatMap(({ before, after }) => [before.teamId ?? [], after.teamId ?? []].flat());
        const teamCell = await teamCells(teams, context, teamIds);
        const described = rows.map((change) => ({
          ...change,
          author: change.actorId === null ? undefined : personCell(context, actors.get(change.actorId)),
          was: figureCells(context, change, inWords(context, teamCell, change.before)),
          became: figureCells(context, change, inWords(context, teamCell, change.after)),
        }));
        return { total, rows: described };
      },
      columns: [
        { label: t('budget.change'), cell: ({ action }) => ({ text: t(`action.${action}`) }) },
        {
          label: t('budgetItem.field.name'),
          cell: ({ subjectName }) => ({ text: subjectName ?? t('budget.sinceDeleted'), muted: subjectName === null }),
        },
        { label: t('budget.before'), labelled: true, cell: ({ was }) => was.map((cell) => ({ ...cell, muted: true })) },
        { label: t('budget.after'), labelled: true, cell: ({ became }) => became },
        { label: t('budget.who'), cell: ({ author }) => author ?? { text: t('budget.system'), muted: true } },
        { label: t('budget.when'), sort: 'at', cell: ({ at }) => ({ text: context.dateTime(at), muted: true }) },
      ],
      empty: t('budget.nothingYet'),
    });
    return {
      title: t('budget.changes'),
      subtitle: t('budget.changesIntro'),
      parent: linkTo('year', year),
      main: [list],
    };
  });
}
