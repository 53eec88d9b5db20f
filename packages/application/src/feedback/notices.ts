import type { Report } from '@guildhall/domain/feedback';
import type { Id, Phrase } from '@guildhall/domain/kernel';
import type { Team } from '../contracts/teams.ts';

import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

/** A report is private, so a notice links to it and never quotes it. */
interface Notices {
  /** Asks the report's staff to act, in place of any earlier call. */
  callStaff(actorId: ActorId, report: Report, message: Phrase): Promise<void>;
  /** Staff have acted: the reporter hears of it, and the call is dealt with. */
  answer(actorId: Id, report: Report, message: Phrase): Promise<void>;
  /** For everyone, or for one person. */
  dropCall(report: Report, personId?: Id): Promise<void>;
}

export function createNotices({ notifications, people, roles, teams }: Dependencies): Notices {
  const topicOf = ({ id }: Report): string => `feedback:${id}`;
  const about = ({ id }: Report) => ({ kind: 'feedback', path: `/feedback/${id}` }) as const;
  const dropCall: Notices['dropCall'] = (report, personId) => notifications.resolve(topicOf(report), personId);

  async function teamStaff({ id, joining }: Team): Promise<readonly Id[]> {
    const memberIds = await teams.memberIds(id);
    return joining === 'open' ? (await teams.coordinatorIds(id)).filter((each) => memberIds.includes(each)) : memberIds;
  }

  /** Falls back until someone is there to hear. A team's report skips FeedbackAdmins, who may not know of the team. */
  async function staffOf({ assigneeId, teamId }: Report): Promise<readonly Id[]> {
    if (assigneeId !== null) return [assigneeId];
    const [team] = await teams.getByIds(teamId === null ? [] : [teamId]);
    const staff = await people.available(team ? await teamStaff(team) : await roles.holders(['FeedbackAdmin']));
    return staff.length > 0 ? staff : people.available(await roles.holders(['Admin']));
  }

  return {
    dropCall,

    async callStaff(actorId, report, message) {
      await dropCall(report);
      const recipientIds = await staffOf(report);
      await notifications.notify({ ...about(report), actorId, recipientIds, message, topic: topicOf(report) });
    },

    async answer(actorId, report, message) {
      await dropCall(report);
      await notifications.notify({ ...about(report), actorId, recipientIds: [report.reporterId], message });
    },
  };
}
