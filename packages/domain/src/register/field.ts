import { type Id, type Instant, patch, RuleViolation, type SoftDeletable, type Versioned } from '../kernel/index.ts';

export const fieldTypes = ['text', 'number', 'date', 'yesNo', 'choice', 'choices'] as const;
export type FieldType = (typeof fieldTypes)[number];

/** From the narrowest to the widest, each including those before it. `medical` stands apart, and has not even the board. */
export const contactAudiences = ['board', 'coordinators', 'teammates', 'members'] as const;
export const fieldAudiences = ['medical', ...contactAudiences] as const;
export type FieldAudience = (typeof fieldAudiences)[number];

export type Value = string | number | boolean | readonly string[];

export interface FieldSettings {
  readonly name: string;
  readonly type: FieldType;
  readonly choices: readonly string[];
  readonly audience: FieldAudience;
  readonly required: boolean;
  readonly searchable: boolean;
  readonly memberEditable: boolean;
  /** Whether the directory has a column for it. */
  readonly listed: boolean;
}

/** Something that the organisation records about each person. A retired one is hidden, and keeps its values. */
export interface Field extends FieldSettings, Versioned, SoftDeletable {
  readonly id: Id;
  readonly createdAt: Instant;
}

export const hasChoices = ({ type }: Pick<Field, 'type'>): boolean => type === 'choice' || type === 'choices';

export function checked(field: Field): Field {
  if (hasChoices(field) && field.choices.length === 0)
    throw new RuleViolation('field.needsChoices', { field: 'choices' });
  return hasChoices(field) ? field : { ...field, choices: [] };
}

/** `used` is the values that people have in it. */
export function editField(field: Field, changes: Partial<FieldSettings>, used: readonly Value[]): Field {
  const edited = patch(field, changes);
  if (edited.type !== field.type && used.length > 0) throw new RuleViolation('field.typeFrozen', { field: 'type' });
  const lost = hasChoices(edited) ? used.flat().find((value) => !edited.choices.includes(String(value))) : undefined;
  if (lost !== undefined)
    throw new RuleViolation('field.choiceInUse', { field: 'choices', params: { value: String(lost) } });
  return checked(edited);
}
