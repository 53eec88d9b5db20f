import { assign, canBeStaff, moveTo, open, type Reply } from '@guildhall/domain/feedback';
import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import {
  type FeedbackService,
  newReply,
  newReport,
  replyQuery,
  reportAssignment,
  reportQuery,
  stateChange,
} from '../contracts/feedback.ts';
import { entrustmentsWanted } from '../contracts/people.ts';
import { teamClosed } from '../contracts/teams.ts';
import { audited, heedEndings, parse } from '../kernel/index.ts';
import { handBackOnClosing, reassign } from './assignments.ts';
import type { Dependencies } from './dependencies.ts';
import { feedbackEndings } from './endings.ts';
import { createNotices } from './notices.ts';

export function createFeedbackService(dependencies: Dependencies): FeedbackService {
  const { reports, replies, audit, people, teams, clock, events, newId, unitOfWork } = dependencies;
  const records = audited(reports, dependencies);
  const notices = createNotices(dependencies);

  const addReply = (authorId: Id, reportId: Id, text: string): Promise<Reply> =>
    replies.insert({ id: newId(), reportId, authorId, text, createdAt: clock.now() });

  async function expectStaffTeam(teamId: Id): Promise<void> {
    const found = await teams.expectExisting([teamId], 'teamId');
    if (!found.every(canBeStaff)) throw new InvalidInput([{ field: 'teamId', code: 'feedback.teamTooWide' }]);
  }

  heedEndings(events, feedbackEndings, dependencies);
  events.subscribe(teamClosed, ({ actorId, teamId }) => handBackOnClosing(dependencies, actorId, teamId));
  events.subscribe(entrustmentsWanted, async ({ personId, give }) =>
    give((await reports.assignedTo(personId)).map(() => ({ kind: 'report' }))),
  );

  return {
    get: (id) => reports.get(id),
    getByIds: (ids) => reports.getByIds(ids),
    list: async (query, reach) => reports.list(parse(reportQuery, query ?? {}), reach),
    thread: async (id, query = {}) =>
      replies.list({ ...parse(replyQuery, query), reportId: (await reports.get(id)).id }),

    report: (reporterId, input) =>
      unitOfWork(async () => {
        const report = await records.insert(
          open({ ...parse(newReport, input), id: newId(), reporterId }, clock.now()),
          { actorId: reporterId, action: 'feedback.reported', effect: 'created' },
        );
        const params = { reporter: { person: reporterId } };
        await notices.callStaff(reporterId, report, { key: 'feedback.notice.reported', params });
        return report;
      }),

    reply: (authorId, id, input) =>
      unitOfWork(async () => {
        const { text } = parse(newReply, input);
        const report = await reports.update({ ...(await reports.lock(id)), activeAt: clock.now() });
        const reply = await addReply(authorId, id, text);
        await audit.record({ actorId: authorId, action: 'feedback.replied', subjectId: id });
        const params = { author: { person: authorId } };
        await (authorId === report.reporterId
          ? notices.callStaff(authorId, report, { key: 'feedback.notice.followedUp', params })
          : notices.answer(authorId, report, { key: 'feedback.notice.replied', params }));
        return reply;
      }),

    changeState: (actorId, id, input) =>
      unitOfWork(async () => {
        const { state, note } = parse(stateChange, input);
        const before = await reports.lock(id);
        const report = await reports.update(moveTo(before, state, clock.now()));
        if (note) await addReply(actorId, id, note);
        const change = { before: { state: before.state }, after: { state } };
        await audit.record({ actorId, action: 'feedback.stateChanged', subjectId: id, ...change });
        await notices.answer(actorId, report, { key: `feedback.notice.${state}` });
        return report;
      }),

    assign: (actorId, id, input) =>
      unitOfWork(async () => {
        const { assigneeId, teamId } = parse(reportAssignment, input);
        if (assigneeId) await people.expectAvailable([assigneeId], 'assigneeId');
        if (teamId) await expectStaffTeam(teamId);
        const report = await reports.lock(id);
        return reassign(dependencies, actorId, report, assign(report, { assigneeId, teamId }));
      }),

    exportPersonalData: async (personId) => ({
      // Without the team, which may be a hidden one.
      reports: (await reports.reportedBy(personId)).map(({ teamId: _, ...report }) => report),
      replies: await replies.writtenBy(personId),
    }),

    async erasePersonalData({ personId, terms }) {
      for (const report of await reports.reportedBy(personId)) await notices.dropCall(report);
      await reports.purgeReportedBy(personId);
      await replies.purgeWrittenBy(personId);
      await reports.mask(terms);
      await replies.mask(terms);
    },
  };
}
