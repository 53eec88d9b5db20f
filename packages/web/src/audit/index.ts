import { auditPolicy } from '@guildhall/application/audit';
import { type AuditService, auditEntry, auditQuery } from '@guildhall/application/contracts/audit';
import { pageSchema } from '@guildhall/application/kernel';
import { api, type WebModule, when } from '../kernel/index.ts';
import { historyPanel } from './history.ts';
import { logPage } from './log.ts';

export function auditModule({ audit }: { readonly audit: AuditService }): WebModule {
  const readers = when(auditPolicy.read);
  return {
    menu: [
      { group: 'manage', order: 80, label: 'audit.title', icon: 'history', href: '/audit', visible: auditPolicy.read },
    ],
    pages: [logPage(audit, readers)],
    panels: [historyPanel(audit)],
    api: [
      api('GET /audit-entries', {
        name: 'list',
        summary: 'List the audit log',
        access: readers,
        query: auditQuery,
        response: pageSchema(auditEntry),
        handle: ({ actor, query }) => audit.list(query, actor.id),
      }),
    ],
  };
}
