import { type Actor, actsAs, type Id, type Role } from '@guildhall/domain/kernel';
import { type Custody, mayBeOnePerson } from '@guildhall/domain/roles';

/** Listed one by one, so that a new role is Admin's alone to give until someone decides otherwise. */
const delegated: readonly Role[] = [
  'Board',
  'PeopleAdmin',
  'TeamsAdmin',
  'FinanceAdmin',
  'ShopAdmin',
  'ShiftsAdmin',
  'CampAdmin',
  'FeedbackAdmin',
  'TicketAdmin',
];

const manage = (actor: Actor): boolean => actsAs(actor, 'Board', 'PeopleAdmin');

const manageRole = (actor: Actor, role: Role): boolean =>
  actsAs(actor, 'Admin') || (manage(actor) && delegated.includes(role));

export const rolesPolicy = {
  manage,
  manageRole,
  /** Grant it, or at least propose it. */
  grant: (actor: Actor, { personId, role }: { readonly personId: Id; readonly role: Role }): boolean =>
    manageRole(actor, role) && (personId !== actor.id || actsAs(actor, 'Admin')),

  /** Without a second person. Whoever might be behind the other sign-in would be granting to themselves. */
  grantAlone: (actor: Actor, own: Custody, recipient: Custody): boolean =>
    actsAs(actor, 'Admin') || !(recipient.signedUp || mayBeOnePerson(own, recipient)),

  /** Be the second person, which takes being neither of the first two. */
  approve: (actor: Actor, role: Role, own: Custody, parties: readonly Custody[]): boolean =>
    actsAs(actor, 'Admin') || (manageRole(actor, role) && !parties.some((party) => mayBeOnePerson(own, party))),
};
