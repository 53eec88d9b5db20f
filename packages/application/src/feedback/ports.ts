import type { Reply, Report } from '@guildhall/domain/feedback';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { ReportReach, replyQuery, reportQuery } from '../contracts/feedback.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface ReportRepository
  extends Pick<Repository<Report>, 'reassign' | 'get' | 'lock' | 'getByIds' | 'insert' | 'update' | 'mask'> {
  list(query: z.output<typeof reportQuery>, reach?: ReportReach): Promise<Page<Report>>;
  reportedBy(personId: Id): Promise<readonly Report[]>;
  assignedTo(personId: Id): Promise<readonly Report[]>;
  /** Their threads go with them. */
  purgeReportedBy(personId: Id): Promise<void>;
}

export interface ReplyRepository extends Pick<Repository<Reply>, 'reassign' | 'insert' | 'mask'> {
  list(query: z.output<typeof replyQuery> & { readonly reportId: Id }): Promise<Page<Reply>>;
  writtenBy(personId: Id): Promise<readonly Reply[]>;
  purgeWrittenBy(personId: Id): Promise<void>;
}

export interface FeedbackPorts {
  readonly reports: ReportRepository;
  readonly replies: ReplyRepository;
}
