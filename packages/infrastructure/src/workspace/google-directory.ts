import type { admin_directory_v1 } from '@googleapis/admin';
import type { AccountOrder, Directory } from '@guildhall/application/workspace';
import { type DirectoryEntry, Setback } from '@guildhall/domain/workspace';
import { allPages, hasStatus, type Line, nameOf, required } from './google-line.ts';

type User = admin_directory_v1.Schema$User;

const customType = 'guildhall';

const orNothing = (error: unknown): Promise<undefined> =>
  hasStatus(error, 400, 404) && error.problem.cause !== 'notReady' ? Promise.resolve(undefined) : Promise.reject(error);

export function googleDirectory(
  line: Line,
  users: admin_directory_v1.Resource$Users,
  groups: admin_directory_v1.Resource$Groups,
  administrator: string,
): Directory {
  function entryOf({ id, primaryEmail, name, suspended, isAdmin, isDelegatedAdmin }: User): DirectoryEntry {
    const address = required(primaryEmail).toLowerCase();
    return {
      reference: required(id),
      address,
      givenName: nameOf(name?.givenName),
      familyName: nameOf(name?.familyName),
      state: suspended ? 'suspended' : 'active',
      administers: Boolean(isAdmin || isDelegatedAdmin) || address === administrator,
    };
  }

  const findUser = (userKey: string) => line.ask(() => users.get({ userKey })).catch(orNothing);
  const update = async (userKey: string, requestBody: User) =>
    void (await line.ask(() => users.update({ userKey, requestBody })));

  /** The address is taken. It is never adopted, unless an earlier attempt at this same order took it. */
  async function madeEarlier({ id, address }: AccountOrder): Promise<User> {
    const user = await findUser(address);
    const marks: readonly admin_directory_v1.Schema$UserExternalId[] = user?.externalIds ?? [];
    if (user && marks.some((mark) => mark.customType === customType && mark.value === id)) return user;
    const isAnothers = user ?? (await line.ask(() => groups.get({ groupKey: address })).catch(orNothing));
    throw new Setback(isAnothers ? 'addressTaken' : 'notReady');
  }

  return {
    async all() {
      const pages = await allPages((pageToken) =>
        line.ask(() => users.list({ customer: 'my_customer', maxResults: 500, pageToken })),
      );
      return pages.flatMap((page) => page.users ?? []).map(entryOf);
    },

    async find(reference) {
      const user = await findUser(reference);
      return user && entryOf(user);
    },

    async create(order) {
      const requestBody = {
        primaryEmail: order.address,
        name: { givenName: order.givenName, familyName: order.familyName },
        password: order.password,
        changePasswordAtNextLogin: true,
        orgUnitPath: order.orgUnit ?? '/',
        recoveryEmail: order.recoveryAddress,
        externalIds: [{ type: 'custom', customType, value: order.id }],
      };
      const inserting = line.ask(() => users.insert({ requestBody }));
      return entryOf(
        await inserting.catch((error: unknown) => (hasStatus(error, 409) ? madeEarlier(order) : Promise.reject(error))),
      );
    },

    setState: (reference, state) => update(reference, { suspended: state === 'suspended' }),
    setPassword: (reference, password) => update(reference, { password, changePasswordAtNextLogin: true }),
  };
}
