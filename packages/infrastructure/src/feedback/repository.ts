import type { ReportReach } from '@guildhall/application/contracts/feedback';
import type { ReplyRepository, ReportRepository } from '@guildhall/application/feedback';
import type { Id } from '@guildhall/domain/kernel';
import { eq, isNotNull, isNull, like, or, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical, inText, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { replies, reports } from './tables.ts';

type ReportQuery = Parameters<ReportRepository['list']>[0];

export function reportRepository(database: Database): ReportRepository {
  const options = { entity: 'report', freeText: ['title', 'description'] };
  return tableRepository(database, reports, options, ({ db, pager, rowsWhere }) => {
    const handler = sql`coalesce(${reports.assigneeId}, ${reports.teamId})`;
    const page = pager<ReportQuery & { readerId?: Id; handlerIds: readonly Id[]; exceptTeamIds: readonly Id[] | null }>(
      {
        filters: {
          reporterId: reports.reporterId,
          assigneeId: reports.assigneeId,
          handlerIds: false,
          exceptTeamIds: false,
          readerId: (id, { handlerIds, exceptTeamIds }) =>
            or(
              eq(reports.reporterId, id),
              sql`${reports.assigneeId} = any(${handlerIds}) or ${reports.teamId} = any(${handlerIds})`,
              sql`(${exceptTeamIds}::uuid[] is not null and (${reports.teamId} = any(${exceptTeamIds})) is not true)`,
            ),
          state: oneOf(reports.state),
          assigned: { each: (assigned) => (assigned ? isNotNull(handler) : isNull(handler)) },
        },
        search: (pattern) => like(reports.foldedWords, pattern),
        sorts: { activeAt: reports.activeAt, createdAt: reports.createdAt, title: alphabetical(reports.title) },
      },
    );
    return {
      list: (query: ReportQuery, reach?: ReportReach) =>
        page({
          ...query,
          readerId: reach?.readerId,
          handlerIds: reach?.handlerIds ?? [],
          exceptTeamIds: reach?.exceptTeamIds ?? null,
        }),
      reportedBy: rowsWhere((id) => eq(reports.reporterId, id)),
      assignedTo: rowsWhere((id) => eq(reports.assigneeId, id)),
      purgeReportedBy: async (id: Id) => void (await db.delete(reports).where(eq(reports.reporterId, id))),
    };
  });
}

export function replyRepository(database: Database): ReplyRepository {
  return tableRepository(database, replies, { entity: 'reply', freeText: ['text'] }, ({ db, pager, rowsWhere }) => ({
    list: pager<Parameters<ReplyRepository['list']>[0]>({
      filters: { reportId: replies.reportId },
      search: inText(replies.text),
      sorts: { createdAt: replies.createdAt },
    }),
    writtenBy: rowsWhere((id) => eq(replies.authorId, id)),
    purgeWrittenBy: async (id: Id) => void (await db.delete(replies).where(eq(replies.authorId, id))),
  }));
}
