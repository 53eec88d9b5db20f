import type { Id } from '@guildhall/domain/kernel';
import { type Cell, type Maybe, type PageContext, personCell, type Reader, teamCell } from '../kernel/index.ts';
import type { NamedReport } from './named-reports.ts';

const tones = { open: 'yellow', acknowledged: 'primary', resolved: 'green', wontFix: 'secondary' } as const;

export const stateCell = ({ t }: Reader, { state }: Pick<NamedReport, 'state'>): Cell => ({
  text: t(`feedback.state.${state}`),
  badge: tones[state],
});

/** A newcomer cannot open profiles, so they get the name without the link. */
export function nameCell(context: PageContext, id: Id, name: string | null): Cell {
  const cell = personCell(context, name === null ? undefined : { id, name });
  return context.actor.admitted ? cell : { ...cell, href: undefined };
}

export const handlerCell = (context: PageContext, { assigneeId, assigneeName, team }: NamedReport): Maybe<Cell> =>
  assigneeId === null ? team && teamCell(context, team) : nameCell(context, assigneeId, assigneeName);

/** An address without its ids, which say nothing to a reader. */
export const readablePath = (path: string): string => path.replace(/[0-9a-f-]{36}/g, '…');
