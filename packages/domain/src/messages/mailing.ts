import { type Id, type Instant, patch, RuleViolation, type Versioned } from '../kernel/index.ts';

/** Audiences that every site has, so that nobody needs to save a segment for them. */
export const readyAudiences = ['unpaid', 'withoutShift'] as const;
export type ReadyAudience = (typeof readyAudiences)[number];
export const isReadyAudience = (audience: string): audience is ReadyAudience =>
  readyAudiences.some((each) => each === audience);

export const audienceKinds = ['team', 'rota', 'shift', 'segment', 'people', 'unpaid', 'withoutShift'] as const;
/** Marketing reaches only those who have asked for it. */
export const mailingCategories = ['messages', 'marketing'] as const;
export const mailingStates = ['draft', 'scheduled', 'sent'] as const;

/** Whom a mailing is for. Who that is, is worked out when it is sent. */
export interface Audience {
  readonly audience: (typeof audienceKinds)[number];
  /** The team, rota, shift or segment. */
  readonly targetId: Id | null;
  readonly personIds: readonly Id[];
}

export interface MailingFields extends Audience {
  readonly category: (typeof mailingCategories)[number];
  readonly subject: string;
  /** Markdown. */
  readonly body: string;
}

export interface Mailing extends MailingFields, Versioned {
  readonly id: Id;
  readonly authorId: Id;
  readonly state: (typeof mailingStates)[number];
  /** When it is to be sent, or was. */
  readonly sendAt: Instant | null;
  /** From then on, the mail that is still waiting does not leave. */
  readonly stoppedAt: Instant | null;
  readonly createdAt: Instant;
}

/** With what was meant as one: `{adı}`, `{first name}` or `{{name}}`. */
const placeholdersIn = (text: string): string[] =>
  text.match(/\{{1,2} ?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ .-]*\}{1,2}/gu) ?? [];

export const listsShifts = ({ body }: MailingFields): boolean => placeholdersIn(body).includes('{shifts}');

export const subjectFor = ({ subject }: Pick<MailingFields, 'subject'>, name: string): string =>
  subject.replaceAll('{name}', () => name);

function sound(mailing: Mailing): Mailing {
  // A misspelt one would reach everyone as it stands.
  for (const [field, known] of [
    ['subject', ['{name}']],
    ['body', ['{name}', '{shifts}']],
  ] as const) {
    const typed = placeholdersIn(mailing[field]).find((each) => !known.some((name) => name === each));
    if (typed)
      throw new RuleViolation('mailing.unknownPlaceholder', { field, params: { typed, known: known.join(', ') } });
  }
  if (mailing.audience === 'people') {
    if (mailing.personIds.length === 0) throw new RuleViolation('mailing.needsAudience', { field: 'personIds' });
    return { ...mailing, targetId: null };
  }
  if (isReadyAudience(mailing.audience)) return { ...mailing, targetId: null, personIds: [] };
  if (mailing.targetId === null) throw new RuleViolation('mailing.needsAudience', { field: 'targetId' });
  return { ...mailing, personIds: [] };
}

export function expectUnsent({ state }: Mailing): void {
  if (state === 'sent') throw new RuleViolation('mailing.alreadySent');
}

export function draft(
  fields: Pick<Mailing, 'id' | 'authorId' | 'audience' | 'subject' | 'body'> & Partial<MailingFields>,
  now: Instant,
): Mailing {
  const { category = 'messages', targetId = null, personIds = [] } = fields;
  const unsent = { state: 'draft', sendAt: null, stoppedAt: null } as const;
  return sound({ ...fields, ...unsent, category, targetId, personIds, createdAt: now, version: 1 });
}

export function revise(mailing: Mailing, changes: Partial<MailingFields>): Mailing {
  expectUnsent(mailing);
  return sound(patch(mailing, changes));
}

export function schedule(mailing: Mailing, sendAt: Instant, now: Instant): Mailing {
  expectUnsent(mailing);
  if (sendAt <= now) throw new RuleViolation('mailing.inThePast', { field: 'sendAt' });
  return { ...mailing, state: 'scheduled', sendAt };
}

export function unschedule(mailing: Mailing): Mailing {
  if (mailing.state !== 'scheduled') throw new RuleViolation('mailing.notScheduled');
  return { ...mailing, state: 'draft', sendAt: null };
}

export const isDue = ({ state, sendAt }: Mailing, now: Instant): boolean =>
  state === 'scheduled' && sendAt !== null && sendAt <= now;

/** From here on, its deliveries say whom it went to. */
export function send(mailing: Mailing, now: Instant): Mailing {
  expectUnsent(mailing);
  return { ...mailing, state: 'sent', sendAt: now, personIds: [] };
}

export function stop(mailing: Mailing, waiting: number, now: Instant): Mailing {
  if (waiting === 0) throw new RuleViolation('mailing.nothingWaiting');
  return { ...mailing, stoppedAt: mailing.stoppedAt ?? now };
}
