import type { AuditService } from '@guildhall/application/contracts/audit';
import type { GuardedFeedback, Report, reportQuery } from '@guildhall/application/contracts/feedback';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { feedbackPolicy } from '@guildhall/application/feedback';
import type { Page } from '@guildhall/application/kernel';
import type { Actor } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type Access, ownGuard } from '../kernel/index.ts';
import { type NamedReport, nameReports } from './named-reports.ts';

export interface Services {
  readonly audit: AuditService;
  readonly feedback: GuardedFeedback;
  readonly people: PeopleService;
  readonly teams: GuardedTeams;
}

export interface FeedbackAccess extends Record<'see' | 'handle', Access<Report>> {
  /** The reports that the actor may see, with the names that they may know. */
  list(actor: Actor, query: z.input<typeof reportQuery>): Promise<Page<NamedReport>>;
  named(actor: Actor, report: Report): Promise<NamedReport>;
}

export function feedbackAccess(services: Services): FeedbackAccess {
  const { feedback } = services;
  const see = ownGuard((actor, { id }) => feedback.seenBy(actor).get(id));
  return {
    see,
    handle: see.and(feedbackPolicy.handle),
    async list(actor, query) {
      const { total, rows } = await feedback.seenBy(actor).list(query);
      return { total, rows: await nameReports(services, actor, rows) };
    },
    named: async (actor, report) => (await nameReports(services, actor, [report]))[0] as NamedReport,
  };
}
