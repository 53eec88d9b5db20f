import { type AuditService, auditQuery } from '@guildhall/application/contracts/audit';
import { field, instantOf } from '@guildhall/application/kernel';
import { secondsAfter } from '@guildhall/domain/kernel';
import { type Access, grid, type PageRoute, page } from '../kernel/index.ts';
import { describeAll } from './describe.ts';

// People think in days, and the contract in instants.
const logQuery = auditQuery.extend({ firstDay: field.localDate.optional(), lastDay: field.localDate.optional() });

export function logPage(audit: AuditService, access: Access<void>): PageRoute {
  return page('/audit', access, async (context) => {
    const { t, timeZone } = context;
    const types = Object.keys(context.subjects).map((value) => ({ value, label: t(`${value}.kind`) }));
    const log = await grid(context, {
      schema: logQuery,
      filters: {
        subjectType: { label: t('audit.subject'), any: t('grid.all'), options: types },
        actorId: { label: t('audit.actor'), any: t('grid.anyone'), picker: 'person' },
        firstDay: { label: t('audit.from'), date: true },
        lastDay: { label: t('audit.until'), date: true },
        action: false,
        subjectId: false,
        from: false,
        until: false,
      },
      async load({ firstDay, lastDay, ...query }) {
        const from = firstDay && instantOf(firstDay, timeZone);
        const until = lastDay && instantOf(secondsAfter(lastDay, 24 * 60 * 60).slice(0, 10), timeZone);
        const { total, rows } = await audit.list({ ...query, from, until }, context.actor.id);
        return { total, rows: await describeAll(context, rows) };
      },
      columns: [
        { label: t('audit.action'), cell: ({ action }) => ({ text: action }) },
        { label: t('audit.subject'), cell: ({ subject }) => subject },
        { label: t('audit.details'), cell: ({ details }) => details.map((text) => ({ text, muted: true })) },
        { label: t('audit.actor'), cell: ({ actor }) => actor },
        { label: t('audit.when'), sort: 'at', cell: ({ when }) => ({ text: when, muted: true }) },
      ],
      empty: t('audit.empty'),
    });
    return { title: t('audit.title'), subtitle: t('audit.intro'), main: [log] };
  });
}
