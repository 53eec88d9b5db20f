import type { AuditService } from '@guildhall/application/contracts/audit';
import { maximumPageSize } from '@guildhall/application/kernel';
import { type Panel, view } from '../kernel/index.ts';
import { type Described, describeAll } from './describe.ts';

const history = view<{ entries: readonly Described[]; more: string | undefined }>('audit/history');

/** A record's page offers the `history` slot to those whom its own policy lets see it. */
export function historyPanel(audit: AuditService): Panel {
  return {
    slot: 'history',
    order: 0,
    async load(context, subjectId) {
      const limit = context.query.history === 'all' ? maximumPageSize : 8;
      const { total, rows } = await audit.list({ subjectId, limit, countUpTo: limit + 1 });
      const more = total > limit && limit < maximumPageSize ? `${context.path}?history=all#history` : undefined;
      return history({ entries: await describeAll(context, rows), more });
    },
  };
}
