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

/**
 * Asks each domain at most twice, however many entries there are: first for the ids that are probably its own, and then,
 * since ids are unique across domains, for any that are left.
 */
async function namesFor(context: PageContext, entries: readonly AuditEntry[]): Promise<Map<string, Reference>> {
  const { subjects, actor } = context;
  const guesses = new Map<string, string>();
  for (const { actorId, subjectType, subjectId, facts, changes } of entries) {
    const values = changes.flatMap(({ field, before, after }) => [[field, before] as const, [field, after] as const]);
    for (const [field, value] of [['actorId', actorId] as const, ...Object.entries(facts), ...values]) {
      if (isId(value))
        guesses.set(value, field.slice(0, -'Id'.length) in subjects ? field.slice(0, -'Id'.length) : 'person');
    }
    guesses.set(subjectId, subjectType);
  }

  const names = new Map<string, Reference>();
  async function ask(idsFor: (type: string) => string[]): Promise<void> {
    const asked = Object.entries(subjects).map(([type, subject]) => ({ subject, ids: idsFor(type) }));
    const found = await Promise.all(
      asked.map(({ subject, ids }) => (ids.length > 0 ? subject.names(actor, ids, context) : [])),
    );
    for (const reference of found.flat()) names.set(reference.id, reference);
  }
  await ask((type) => [...guesses].filter(([, guess]) => guess === type).map(([id]) => id));
  await ask(() => [...guesses.keys()].filter((id) => !names.has(id)));
  return names;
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
