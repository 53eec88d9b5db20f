import type { LinkedResource, TeamLink, WorkspaceAccount } from '@guildhall/application/contracts/workspace';
import type { Problem, Target } from '@guildhall/domain/workspace';
import type { Cell, Maybe, PageRoute, Reader } from '../kernel/index.ts';

export const home = '/workspace';

/** For a post that calls Google, which must not happen inside a unit of work. */
export const calling = (route: PageRoute): PageRoute => ({ ...route, countsFailures: true });

export function problemText({ t }: Reader, { cause, detail }: Problem): string {
  return t(`workspace.problem.${cause}`, { detail });
}

export function addressAtGoogle({ shape, reference, address }: Omit<Target, 'name'>): string {
  if (shape !== 'group') return `https://drive.google.com/open?id=${encodeURIComponent(reference)}`;
  const [name = '', domain = ''] = (address ?? '').split('@').map(encodeURIComponent);
  return `https://groups.google.com/a/${domain}/g/${name}`;
}

export function levelCell({ t }: Reader, { level }: Pick<TeamLink, 'level'>): Maybe<Cell> {
  return level && { text: t(`workspace.level.${level}`), muted: true };
}

export function stateCells({ t }: Reader, resource: LinkedResource): Maybe<Cell>[] {
  const { outbox, problem, missing, extra, skipped, drift, comparedAt } = resource;
  const counts = Object.entries({ missing, extra, skipped, drift: drift.length }).filter(([, count]) => count > 0);
  const isQuiet = !outbox && !problem && counts.length === 0;
  return [
    outbox?.dueAt ? { text: t(problem ? 'workspace.retrying' : 'workspace.queued'), badge: 'yellow' } : null,
    problem && !outbox?.dueAt ? { text: t('workspace.failed'), badge: 'red' } : null,
    ...counts.map(([name, count]): Cell => ({ text: t(`workspace.count.${name}`, { count }), badge: 'yellow' })),
    isQuiet &&
      (comparedAt
        ? { text: t('workspace.inStep'), badge: 'green' }
        : { text: t('workspace.notCompared'), badge: 'secondary' }),
  ];
}

const tones = { active: 'green', suspended: 'secondary', creating: 'yellow' } as const;

export function accountState({ t }: Reader, { state }: WorkspaceAccount): Cell {
  return { text: t(`workspace.state.${state}`), badge: tones[state] };
}

/** A value that Google adds later is shown as Google spells it. */
export function settingValue({ t, has }: Reader, value: string): string {
  return has(`workspace.value.${value}`) ? t(`workspace.value.${value}`) : value;
}

/** The audit log has settings as `name value, name value`. */
export function settingsText(reader: Reader, line: string): string {
  const pairs = line.split(', ').map((pair) => pair.split(' '));
  return pairs
    .map(([name, value = '']) => `${reader.t(`workspace.setting.${name}`)}: ${settingValue(reader, value)}`)
    .join(', ');
}
