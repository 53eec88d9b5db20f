import { reportQuery } from '@guildhall/application/contracts/feedback';
import { feedbackPolicy } from '@guildhall/application/feedback';
import { allRows } from '@guildhall/application/kernel';
import { reportStates } from '@guildhall/domain/feedback';
import {
  type Cell,
  choiceFilter,
  factsCard,
  grid,
  link,
  modal,
  type PageRoute,
  page,
  signedIn,
  view,
} from '../kernel/index.ts';
import type { FeedbackAccess, Services } from './access.ts';
import { handlerCell, nameCell, readablePath, stateCell } from './cells.ts';
import { nameReplies } from './named-reports.ts';

const threadView = view<{
  readonly replies: readonly { author: Cell; byStaff: boolean; when: string; text: string }[];
  readonly action: string;
}>('feedback/thread');

export function feedbackPages({ feedback, people }: Services, access: FeedbackAccess): PageRoute[] {
  return [
    page('/feedback', signedIn, async (context) => {
      const { t, actor } = context;
      const triages = feedbackPolicy.triage(actor);
      const list = await grid(context, {
        schema: reportQuery,
        filters: {
          state: choiceFilter(context, 'feedback', 'state', reportStates),
          assigned: triages && choiceFilter(context, 'feedback', 'assigned', ['true', 'false']),
          assigneeId: triages && { label: t('feedback.field.assigneeId'), any: t('grid.anyone'), picker: 'person' },
          reporterId: false,
        },
        load: (query) => access.list(actor, query),
        columns: [
          {
            label: t('feedback.field.title'),
            sort: 'title',
            cell: ({ id, title }) => ({ text: title, href: `/feedback/${id}` }),
          },
          { label: t('feedback.field.state'), cell: (report) => stateCell(context, report) },
          {
            label: t('feedback.field.reporterId'),
            cell: ({ reporterId, reporterName }) => nameCell(context, reporterId, reporterName),
          },
          { label: t('feedback.handler'), minor: true, cell: (report) => handlerCell(context, report) },
          {
            label: t('feedback.field.activeAt'),
            sort: 'activeAt',
            cell: ({ activeAt }) => ({ text: context.day(activeAt), muted: true }),
          },
        ],
        empty: t(triages ? 'feedback.emptyForStaff' : 'feedback.empty'),
      });
      return {
        title: t('feedback.plural'),
        // Not a modal, which would make this list the page that the report is about.
        actions: [link(t('feedback.new'), '/feedback/new', { icon: 'plus', tone: 'primary' })],
        main: [list],
      };
    }),

    page('/feedback/:id', access.see, async (context, found) => {
      const { t, actor } = context;
      const { id, reporterId, path } = found;
      const handles = feedbackPolicy.handle(actor, found);
      const [report, replies, history] = await Promise.all([
        access.named(actor, found),
        allRows((paging) => feedback.seenBy(actor).thread(id, paging)).then((rows) => nameReplies(people, rows)),
        handles ? context.panels('history', id) : [],
      ]);
      const facts = factsCard({
        text: report.description,
        facts: [
          [t('feedback.field.reporterId'), nameCell(context, reporterId, report.reporterName)],
          [t('feedback.field.createdAt'), { text: context.dateTime(report.createdAt) }],
          [t('feedback.field.path'), path !== null && { text: readablePath(path), href: path }],
          [t('feedback.handler'), handlerCell(context, report)],
        ],
      });
      const thread = threadView({
        action: `/feedback/${id}/reply`,
        replies: replies.map(({ authorId, authorName, createdAt, text }) => ({
          author: nameCell(context, authorId, authorName),
          byStaff: authorId !== reporterId,
          when: context.dateTime(createdAt),
          text,
        })),
      });
      return {
        title: report.title,
        parent: { text: t('feedback.plural'), href: '/feedback' },
        badges: [stateCell(context, report)],
        actions: [
          handles && modal(t('feedback.changeState'), `/feedback/${id}/state`, { icon: 'progress-check' }),
          handles && modal(t('feedback.assign'), `/feedback/${id}/assign`, { icon: 'user-share' }),
        ],
        main: [facts, thread],
        aside: history,
      };
    }),
  ];
}
