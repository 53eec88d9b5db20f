import type { AuditEntry } from '@guildhall/application/contracts/audit';
import type { Cell, PageContext, Reference } from '../kernel/index.ts';

/** An entry in the reader's words: names for ids, and messages for codes. */
export interface Described {
  readonly when: string;
  readonly actor: Cell;
  readonly action: string;
  readonly subject: Cell;
  readonly details: readonly string[];
}

const isId = (value: unknown): value is string =>
  typeof value === 'string' && /^[0-9a-f]{8}-[0-9a-f-]{27}$/.test(value);

/** Asks each domain once, however many entries there are. Ids are unique across domains, so none can clash. */
async function namesFor(
  { subjects, actor }: PageContext,
  entries: readonly AuditEntry[],
): Promise<Map<string, Reference>> {
  const mentioned = entries.flatMap(({ actorId, subjectId, facts, changes }) => [
    subjectId,
    ...[actorId, ...Object.values(facts), ...changes.flatMap(({ before, after }) => [before, after])].filter(isId),
  ]);
  const ids = [...new Set(mentioned)];
  const found = await Promise.all(Object.values(subjects).map((subject) => subject.names(actor, ids)));
  return new Map(found.flat().map((reference) => [reference.id, reference]));
}

export async function describeAll(context: PageContext, entries: readonly AuditEntry[]): Promise<Described[]> {
  const { t, has } = context;
  const names = await namesFor(context, entries);
  const named = (id: string): Cell => names.get(id) ?? { text: t('audit.unavailable'), muted: true };

  function show(type: string, field: string, value: unknown): string {
    if (value === null || (Array.isArray(value) && value.length === 0)) return t('audit.nothing');
    const format = context.subjects[type]?.formats?.[field];
    if (format) return format(context, value as never);
    if (typeof value === 'boolean') return t(value ? 'audit.yes' : 'audit.no');
    const text = String(value);
    if (field.endsWith('Id')) return named(text).text;
    if (field.endsWith('At')) return context.dateTime(text);
    if (field.endsWith('On')) return context.date(text);
    if (has(`${type}.${field}.${text}`)) return t(`${type}.${field}.${text}`);
    return text.length > 200 ? `${text.slice(0, 200).replace(/\p{Cs}$/u, '')}…` : text;
  }

  return entries.map(({ at, actorId, action, subjectType: type, subjectId, facts, changes, reason }) => {
    const label = (field: string): string => t(`${type}.field.${field}`);
    return {
      when: context.dateTime(at),
      actor: actorId === null ? { text: t('audit.system'), muted: true } : named(actorId),
      action: t(`action.${action}`),
      subject: named(subjectId),
      details: [
        ...Object.entries(facts).map(([field, value]) => `${label(field)}: ${show(type, field, value)}`),
        ...changes.map(
          ({ field, before, after }) => `${label(field)}: ${show(type, field, before)} → ${show(type, field, after)}`,
        ),
        ...(reason === null ? [] : [t('audit.because', { reason })]),
      ],
    };
  });
}
