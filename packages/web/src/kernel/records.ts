import { type AuditEntry, auditEntry, historyQuery, type Page, pageSchema } from '@guildhall/application/kernel';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { Access, Params } from './access.ts';
import { type ApiRoute, api } from './api/route.ts';
import { confirmation } from './forms/form.ts';
import type { Reader } from './language/reader.ts';
import { redirect } from './pages/outcome.ts';
import { action, type PageRoute } from './pages/route.ts';

// The routes that records of every kind have. Each takes the record's own path, which holds its `:id` or `:code`.

type RecordPath = `/${string}/:${'id' | 'code'}`;

const keyIn = ({ id, code }: Params): string => code ?? id.toLowerCase();

interface Deletion<Subject> {
  readonly access: Access<Subject>;
  /** The message that says what deleting does. */
  readonly intro: string;
  name(subject: Subject, reader: Reader): string;
  remove(actorId: Id, key: string): Promise<unknown>;
  /** Where to go once it is gone. */
  readonly next: string | ((subject: Subject) => string);
}

/** Asks before it deletes. */
export function deletion<Subject>(
  path: RecordPath,
  { access, intro, name, remove, next }: Deletion<Subject>,
): PageRoute {
  return confirmation(`${path}/delete`, {
    access,
    describe: (context, subject) => ({
      title: context.t('form.deleteTitle', { name: name(subject, context) }),
      intro: context.t(intro),
      submit: context.t('form.delete'),
      cancel: path.replace(/:\w+$/, keyIn(context.params)),
    }),
    async submit(context, subject) {
      await remove(context.actor.id, keyIn(context.params));
      const notice = context.t('form.deleted', { name: name(subject, context) });
      return redirect(typeof next === 'string' ? next : next(subject), notice);
    },
  });
}

export function restoration(
  path: RecordPath,
  access: Access,
  restore: (actorId: Id, key: string) => Promise<{ readonly name: string }>,
): PageRoute {
  return action(`${path}/restore`, access, async ({ actor, params, t }) =>
    t('form.restored', { name: (await restore(actor.id, keyIn(params))).name }),
  );
}

interface Histories {
  list(query: z.input<typeof historyQuery> & { readonly subjectId: string }): Promise<Page<AuditEntry>>;
}

/** `what` completes the summary, as "a task" does. */
export function historyApi(
  audit: Histories,
  path: RecordPath,
  what: string,
  access: Access,
  name = 'history',
): ApiRoute {
  return api(`GET /${path.slice(1)}/history`, {
    name,
    summary: `List what has happened to ${what}`,
    access,
    query: historyQuery,
    response: pageSchema(auditEntry),
    handle: ({ params, query }) => audit.list({ ...query, subjectId: keyIn(params) }),
  });
}
