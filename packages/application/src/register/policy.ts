import { type Actor, actsAs, type Id, type Role } from '@guildhall/domain/kernel';
import type { Field, FieldAudience } from '@guildhall/domain/register';
import type { Person } from '../contracts/people.ts';
import type { CustomField, EntryChanges } from '../contracts/register.ts';

type Standing = Pick<Actor, 'roles' | 'coordinatedTeamIds'>;

const manage = (actor: Standing): boolean => actsAs(actor, 'Board', 'PeopleAdmin');
const defineFields = (actor: Standing): boolean => actsAs(actor, 'Admin');

/** The audiences that the actor is in for everyone. */
function audiences(actor: Standing): FieldAudience[] {
  const medical: FieldAudience[] = actsAs(actor, 'MedicalOfficer') ? ['medical'] : [];
  if (manage(actor)) return [...medical, 'board', 'coordinators', 'teammates', 'members'];
  return actor.coordinatedTeamIds.length > 0
    ? [...medical, 'coordinators', 'teammates', 'members']
    : [...medical, 'members'];
}

export const registerPolicy = {
  manage,
  defineFields,
  audiences,
  /** Notes and tags. Not even staff see their own. */
  annotate: (actor: Actor, personId: Id): boolean => manage(actor) && personId !== actor.id,
  /** The postal address and further contact details. */
  editContacts: (actor: Actor, personId: Id): boolean => personId === actor.id || manage(actor),
  editValue: (
    actor: Actor,
    personId: Id,
    { audience, memberEditable }: Pick<Field, 'audience' | 'memberEditable'>,
  ): boolean =>
    (personId === actor.id && memberEditable) ||
    (audience === 'medical' ? audiences(actor).includes(audience) : manage(actor)),
  /** The question that the pages and the API both ask before a change. */
  change(actor: Actor, personId: Id, changes: EntryChanges, fields: readonly CustomField[]): boolean {
    const { version: _, values = {}, tags, memberNumber, joinedOn, ...contacts } = changes;
    return (
      (tags === undefined || registerPolicy.annotate(actor, personId)) &&
      ((memberNumber === undefined && joinedOn === undefined) || manage(actor)) &&
      (Object.keys(contacts).length === 0 || registerPolicy.editContacts(actor, personId)) &&
      fields.every((field) => !(field.id in values) || registerPolicy.editValue(actor, personId, field))
    );
  },
  see: (actor: Actor, { id, deletedAt, admission }: Pick<Person, 'id' | 'deletedAt' | 'admission'>): boolean =>
    id === actor.id || manage(actor) || (actor.admitted && deletedAt === null && admission === 'admitted'),
  /** Whether any of the entry is the actor's to change. As with the profile, only an Admin changes an Admin's. */
  edit: (actor: Actor, personId: Id, roles: readonly Role[]): boolean =>
    personId === actor.id ||
    actsAs(actor, 'Admin') ||
    (actsAs(actor, 'Board', 'PeopleAdmin', 'MedicalOfficer') && !roles.includes('Admin')),
  /** What an import or an export may do for someone. The command line, which is nobody, may do all of it. */
  inSheets: (actor: Standing = { roles: ['Admin'], coordinatedTeamIds: [] }) => ({
    audiences: audiences(actor),
    makesFields: defineFields(actor),
    makesTeams: actsAs(actor, 'Board', 'TeamsAdmin'),
    fillsTeam: (teamId: Id): boolean =>
      actsAs(actor, 'Board', 'TeamsAdmin') || actor.coordinatedTeamIds.includes(teamId),
  }),
};
