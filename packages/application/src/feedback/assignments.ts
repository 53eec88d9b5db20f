import { assign, isClosed, type Report, unassigned } from '@guildhall/domain/feedback';
import type { Id } from '@guildhall/domain/kernel';
import { reportQuery } from '../contracts/feedback.ts';
import { type ActorId, allRows, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { createNotices } from './notices.ts';

export async function reassign(
  dependencies: Dependencies,
  actorId: ActorId,
  before: Report,
  changed: Report,
): Promise<Report> {
  if (changed.assigneeId === before.assigneeId && changed.teamId === before.teamId) return before;
  const after = await dependencies.reports.update(changed);
  await dependencies.audit.record({ actorId, action: 'feedback.assigned', subjectId: after.id, before, after });
  const message = { key: 'feedback.notice.assigned', params: { reporter: { person: after.reporterId } } };
  if (!isClosed(after)) await createNotices(dependencies).callStaff(actorId, after, message);
  return after;
}

/** Gives reports back to those who triage. */
export async function handBack(dependencies: Dependencies, actorId: ActorId, found: readonly Report[]): Promise<void> {
  for (const report of found) await reassign(dependencies, actorId, report, assign(report, unassigned));
}

/** Once a team is closed all its members are its staff, and those who walked in must not inherit its reports. */
export async function handBackOnClosing(dependencies: Dependencies, actorId: ActorId, teamId: Id): Promise<void> {
  const coordinatorIds = await dependencies.teams.coordinatorIds(teamId);
  if ((await dependencies.teams.memberIds(teamId)).every((id) => coordinatorIds.includes(id))) return;
  await handBack(dependencies, actorId, await reportsOfTeam(dependencies, teamId));
}

/** A team has made no reports, so its reach is just those that it was assigned. */
export function reportsOfTeam({ reports }: Dependencies, teamId: Id): Promise<readonly Report[]> {
  return allRows((paging) => reports.list(parse(reportQuery, paging), { readerId: teamId, handlerIds: [teamId] }));
}
