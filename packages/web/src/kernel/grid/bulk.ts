import { type Id, NotFound, RuleViolation } from '@guildhall/domain/kernel';
import { type PageContext, textOf } from '../pages/context.ts';
import type { Outcome } from '../pages/outcome.ts';
import { view } from '../pages/view.ts';
import type { BulkAction, Question } from './bulk-action.ts';
import { maximumExportRows } from './export.ts';

/** The confirmation carries the ids, so that what is done is exactly what was counted. */
export const bulkBodyBytes: number = 40 * maximumExportRows;

/** More ids than this would not fit in an address. */
const mostInAddress = 200;

const confirmation = view<{
  readonly action: Pick<BulkAction, 'list' | 'name' | 'label' | 'danger'>;
  readonly ids: string;
  readonly count: number;
  readonly back: string;
  readonly asked: Question | undefined;
}>('kernel/grid-confirmation');

export function actionsFor({ bulkActions, actor, query }: PageContext, list: string): BulkAction[] {
  const listsDeleted = textOf(query, 'status') === 'deleted' || textOf(query, 'deleted') === 'true';
  const offered = bulkActions.filter(
    (each) => each.list === list && Boolean(each.forDeleted) === listsDeleted && each.offeredTo(actor),
  );
  return offered.sort((a, b) => Number(a.danger ?? false) - Number(b.danger ?? false));
}

/** The rows that were ticked, or undefined if the reader wants all that match. */
export const tickedIn = ({ query }: PageContext): readonly Id[] | undefined =>
  textOf(query, 'all') ? undefined : [...new Set([query.id ?? []].flat())];

/** What pressing an action's button leads to. Nothing is changed yet. */
export async function confirmBulk(
  context: PageContext,
  offered: readonly BulkAction[],
  ids: readonly Id[],
  back: string,
): Promise<Outcome> {
  const { t, query } = context;
  const action = offered.find(({ name }) => name === textOf(query, 'bulk'));
  if (!action) throw new NotFound('action', textOf(query, 'bulk'));
  const max = 'href' in action ? mostInAddress : maximumExportRows;
  if (ids.length > max) throw new RuleViolation('grid.tooManyForAction', { params: { max } });
  if ('href' in action)
    return { to: `${action.href}?${new URLSearchParams(ids.map((id): [string, string] => ['id', id]))}` };
  const { list, name, label, danger, ask } = action;
  return {
    title: t(action.label),
    narrow: true,
    main: [
      confirmation({
        action: { list, name, label, danger },
        ids: ids.join(' '),
        count: ids.length,
        back,
        asked: await ask?.(context),
      }),
    ],
  };
}
