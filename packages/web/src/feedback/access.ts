import type { AuditService } from '@guildhall/application/contracts/audit';
import type { FeedbackService, Report, reportQuery } from '@guildhall/application/contracts/feedback';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { TeamsService } from '@guildhall/application/contracts/teams';
import { feedbackPolicy } from '@guildhall/application/feedback';
import type { Page } from '@guildhall/application/kernel';
import type { Actor } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type Access, orNotFound, ownGuard } from '../kernel/index.ts';
import { type NamedReport, nameReports } from './named-reports.ts';

export interface Services {
  readonly audit: AuditService;
  readonly feedback: FeedbackService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}

export interface FeedbackAccess extends Record<'see' | 'handle', Access<Report>> {
  /** The reports that the actor may see, with the names that they may know. */
  list(actor: Actor, query: z.input<typeof reportQuery>): Promise<Page<NamedReport>>;
  named(actor: Actor, report: Report): Promise<NamedReport>;
}

export function feedbackAccess(services: Services): FeedbackAccess {
  const { feedback } = services;
  const see = ownGuard(async (actor, { id }) => {
    const report = await feedback.get(id);
    orNotFound(feedbackPolicy.see(actor, report), 'report', id);
    return report;
  });
  return {
    see,
    handle: see.and(feedbackPolicy.handle),
    async list(actor, query) {
      const { total, rows } = await feedback.list(query, feedbackPolicy.reach(actor));
      return { total, rows: await nameReports(services, actor, rows) };
    },
    named: async (actor, report) => (await nameReports(services, actor, [report]))[0] as NamedReport,
  };
}
