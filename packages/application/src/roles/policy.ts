import { type Actor, actsAs, type Id, type Role } from '@guildhall/domain/kernel';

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
];

const manage = (actor: Actor): boolean => actsAs(actor, 'Board', 'PeopleAdmin');

const manageRole = (actor: Actor, role: Role): boolean =>
  actsAs(actor, 'Admin') || (manage(actor) && delegated.includes(role));

export const rolesPolicy = {
  manage,
  manageRole,
  grant: (actor: Actor, { personId, role }: { readonly personId: Id; readonly role: Role }): boolean =>
    manageRole(actor, role) && (personId !== actor.id || actsAs(actor, 'Admin')),
};
