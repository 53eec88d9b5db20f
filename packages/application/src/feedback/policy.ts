import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import type { Report, ReportReach } from '../contracts/feedback.ts';

const isAmong = (teamIds: readonly Id[], { teamId }: Report): boolean => teamId !== null && teamIds.includes(teamId);

/** Anyone can walk into an open team, so only its coordinators are its staff. */
const staffedTeamIds = ({ teamIds, openTeamIds = [], coordinatedTeamIds }: Actor): Id[] =>
  teamIds.filter((id) => !openTeamIds.includes(id) || coordinatedTeamIds.includes(id));

const triage = (actor: Actor): boolean => actsAs(actor, 'FeedbackAdmin');

const handle = (actor: Actor, report: Report): boolean =>
  actor.admitted &&
  (report.assigneeId === actor.id ||
    isAmong(staffedTeamIds(actor), report) ||
    (triage(actor) && !isAmong(actor.secretTeamIds, report)));

export const feedbackPolicy = {
  /** Work through everyone's reports. */
  triage,
  /** Be this report's staff: change its state, assign it and read its history. */
  handle,
  /** Read it, and reply. */
  see: (actor: Actor, report: Report): boolean => report.reporterId === actor.id || handle(actor, report),
  /** The same rule as `see`, for a list. */
  reach: (actor: Actor): ReportReach => ({
    readerId: actor.id,
    ...(actor.admitted && { handlerIds: [actor.id, ...staffedTeamIds(actor)] }),
    ...(triage(actor) && { exceptTeamIds: actor.secretTeamIds }),
  }),
  knowTeam: (actor: Actor, teamId: Id): boolean => actor.admitted && !actor.secretTeamIds.includes(teamId),
};
