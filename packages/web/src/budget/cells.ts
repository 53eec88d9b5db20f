import type { Group, RecordKind, Totals, Year } from '@guildhall/application/contracts/budget';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { byId } from '@guildhall/application/kernel';
import type { Id } from '@guildhall/domain/kernel';
import {
  type Action,
  barChart,
  type Cell,
  type Maybe,
  modal,
  type PageContext,
  type Reader,
  teamCell,
  type View,
} from '../kernel/index.ts';
import { pathTo } from './paths.ts';

const tones = { draft: 'yellow', active: 'green', closed: 'secondary' } as const;

export const stateCell = ({ t }: Reader, { state }: Year): Cell => ({
  text: t(`budgetYear.state.${state}`),
  badge: tones[state],
});

export const groupBadges = ({ t }: Reader, { flow, restricted }: Group): Maybe<Cell>[] => [
  { text: t(`budgetGroup.flow.${flow}`), badge: 'secondary' },
  restricted && { text: t('budgetGroup.field.restricted'), badge: 'red' },
];

export const editAction = ({ t }: Reader, kind: RecordKind, record: { readonly id: Id }): Action =>
  modal(t('form.edit'), `${pathTo(kind, record)}/edit`, { icon: 'pencil' });

export const deleteAction = ({ t }: Reader, kind: RecordKind, record: { readonly id: Id }): Action =>
  modal(t('form.delete'), `${pathTo(kind, record)}/delete`, { icon: 'trash', tone: 'danger' });

export const totalsFacts = ({ t, money }: Reader, { planned, actual }: Totals): [string, Cell][] => [
  [t('budgetItem.field.planned'), { text: money(planned) }],
  [t('budgetItem.field.actual'), { text: money(actual) }],
  [t('budget.remaining'), { text: money({ ...planned, amount: planned.amount - actual.amount }) }],
];

export interface ChartRow extends Totals, Pick<Group, 'flow'> {
  readonly label: string;
  readonly href?: string;
}

/** Actual against planned. Spending beyond the plan is drawn as a warning, and says so. */
export function totalsChart({ t, money }: Reader, title: string, rows: readonly ChartRow[], empty: string): View {
  return barChart({
    title,
    empty,
    series: [t('budgetItem.field.actual'), t('budgetItem.field.planned')],
    rows: rows.map(({ label, href, flow, planned, actual }) => {
      const alarming = flow === 'expense' && actual.amount > planned.amount;
      return {
        label: alarming ? t('budget.overPlan', { name: label }) : label,
        href,
        bars: [
          { value: actual.amount, text: money(actual), alarming },
          { value: planned.amount, text: money(planned) },
        ],
      };
    }),
  });
}

/** Looks the teams up once. One that is deleted, or a secret from the reader, goes unnamed. */
export async function teamCells(
  teams: GuardedTeams,
  context: PageContext,
  ids: readonly Id[],
): Promise<(id: Id | null) => Cell> {
  const known = byId(await teams.seenBy(context.actor).getByIds(ids));
  return (id) => {
    const team = known.get(id);
    if (team) return teamCell(context, team);
    return { text: context.t(id === null ? 'form.none' : 'budgetCategory.unnamedTeam'), muted: true };
  };
}
