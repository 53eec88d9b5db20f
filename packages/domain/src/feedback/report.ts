import { type Id, type Instant, RuleViolation, type Versioned } from '../kernel/index.ts';
import { recordablePath } from './page.ts';

export const reportStates = ['open', 'acknowledged', 'resolved', 'wontFix'] as const;
export type ReportState = (typeof reportStates)[number];

/** A report is with a person, with a team, or with neither. */
export interface Assignment {
  readonly assigneeId: Id | null;
  readonly teamId: Id | null;
}

export interface Report extends Assignment, Versioned {
  readonly id: Id;
  readonly reporterId: Id;
  readonly title: string;
  readonly description: string | null;
  /** The page that it was made from. */
  readonly path: string | null;
  readonly state: ReportState;
  readonly createdAt: Instant;
  /** When it was last replied to, or changed state. */
  readonly activeAt: Instant;
}

export interface Reply {
  readonly id: Id;
  readonly reportId: Id;
  readonly authorId: Id;
  readonly text: string;
  readonly createdAt: Instant;
}

export const nextStates: Readonly<Record<ReportState, readonly ReportState[]>> = {
  open: ['acknowledged', 'resolved', 'wontFix'],
  acknowledged: ['resolved', 'wontFix', 'open'],
  resolved: ['open'],
  wontFix: ['open'],
};

export const unassigned: Assignment = { assigneeId: null, teamId: null };

export function open(
  fields: Pick<Report, 'id' | 'reporterId' | 'title'> & Partial<Pick<Report, 'description' | 'path'>>,
  now: Instant,
): Report {
  const { id, reporterId, title, description = null, path } = fields;
  return {
    id,
    reporterId,
    title,
    description,
    path: path ? recordablePath(path) : null,
    state: 'open',
    ...unassigned,
    createdAt: now,
    activeAt: now,
    version: 1,
  };
}

export function isClosed({ state }: Pick<Report, 'state'>): boolean {
  return state === 'resolved' || state === 'wontFix';
}

export function moveTo(report: Report, state: ReportState, now: Instant): Report {
  if (state === report.state) throw new RuleViolation('feedback.sameState', { field: 'state' });
  if (!nextStates[report.state].includes(state)) throw new RuleViolation('feedback.reopenFirst', { field: 'state' });
  return { ...report, state, activeAt: now };
}

/** A report is private, so of the system teams only the Board and the coordinators can have one. */
export function canBeStaff({ system }: { readonly system?: string }): boolean {
  return system === undefined || system === 'board' || system === 'coordinators';
}

export function assign(report: Report, { assigneeId = null, teamId = null }: Partial<Assignment>): Report {
  if (assigneeId !== null && teamId !== null) throw new RuleViolation('feedback.personOrTeam', { field: 'teamId' });
  return { ...report, assigneeId, teamId };
}
