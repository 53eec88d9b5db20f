import { type Reply, type Report, reply, report } from '@guildhall/application/contracts/feedback';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { type GuardedTeams, team } from '@guildhall/application/contracts/teams';
import { feedbackPolicy } from '@guildhall/application/feedback';
import { byId } from '@guildhall/application/kernel';
import type { Actor } from '@guildhall/domain/kernel';
import { z } from 'zod';

const personName = z.string().nullable().describe('Null if there is nobody, or they have been deleted.');

export const namedReport = report.extend({
  reporterName: personName,
  assigneeName: personName,
  team: team.nullable().describe('Null, like `teamId`, if there is none or it is deleted or hidden from you.'),
});
export type NamedReport = z.output<typeof namedReport>;

export const namedReply = reply.extend({ authorName: personName });
export type NamedReply = z.output<typeof namedReply>;

/** Stitches names onto reports with one call to each domain, however many reports there are. */
export async function nameReports(
  { people, teams }: { readonly people: PeopleService; readonly teams: GuardedTeams },
  actor: Actor,
  reports: readonly Report[],
): Promise<NamedReport[]> {
  const named = byId(await people.getByIds(reports.flatMap((each) => [each.reporterId, each.assigneeId ?? []].flat())));
  const teamIds = reports.flatMap(({ teamId }) => (teamId && feedbackPolicy.knowTeam(actor, teamId) ? teamId : []));
  const known = byId(await teams.seenBy(actor).getByIds(teamIds));
  return reports.map((each) => ({
    ...each,
    reporterName: named.get(each.reporterId)?.name ?? null,
    assigneeName: named.get(each.assigneeId)?.name ?? null,
    teamId: known.has(each.teamId) ? each.teamId : null,
    team: known.get(each.teamId) ?? null,
  }));
}

export async function nameReplies(people: PeopleService, replies: readonly Reply[]): Promise<NamedReply[]> {
  const authors = byId(await people.getByIds(replies.map(({ authorId }) => authorId)));
  return replies.map((each) => ({ ...each, authorName: authors.get(each.authorId)?.name ?? null }));
}
