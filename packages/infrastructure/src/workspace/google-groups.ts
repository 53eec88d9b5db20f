import type { admin_directory_v1, auth } from '@googleapis/admin';
import type { Sharing } from '@guildhall/application/workspace';
import { type Held, Setback, type Target } from '@guildhall/domain/workspace';
import { allPages, hasStatus, type Line, nameOf, required } from './google-line.ts';

/** Those that decide who gets in, and who reads or writes. */
const watched = [
  'whoCanJoin',
  'whoCanViewGroup',
  'whoCanViewMembership',
  'whoCanPostMessage',
  'whoCanModerateMembers',
  'allowExternalMembers',
];

export const isServiceAccount = (address: string | null): boolean => address?.endsWith('.gserviceaccount.com') ?? false;

export function googleGroups(
  line: Line,
  { groups, members }: admin_directory_v1.Admin,
  settingsClient: InstanceType<typeof auth.JWT>,
  administrator: string,
): Sharing {
  function heldBy({ id, email, role, type }: admin_directory_v1.Schema$Member): Held {
    const address = email?.toLowerCase() ?? null;
    const held = { reference: required(id), address, level: null };
    if (type === 'GROUP' || type === 'CUSTOMER') return { ...held, protection: 'notPerson' };
    if (role === 'OWNER') return { ...held, protection: 'owner' };
    return { ...held, protection: isServiceAccount(address) || address === administrator ? 'serviceAccount' : null };
  }

  // This API answers in Atom unless it is asked for JSON.
  const settingsOf = ({ address }: Target) => ({
    url: `https://www.googleapis.com/groups/v1/groups/${encodeURIComponent(required(address))}`,
    params: { alt: 'json' },
  });

  /** Google does not find every outside member by address. */
  const idOf = (groupKey: string, memberKey: string): Promise<string | undefined> =>
    line
      .ask(() => members.get({ groupKey, memberKey }))
      .then(
        ({ id }) => required(id),
        (error: unknown) => (hasStatus(error, 400, 404) ? undefined : Promise.reject(error)),
      );

  return {
    async find(groupKey) {
      const { id, name, email } = await line.ask(() => groups.get({ groupKey }));
      const address = required(email).toLowerCase();
      return { shape: 'group', reference: required(id), name: nameOf(name) || address, address };
    },

    async holders({ reference: groupKey }) {
      const pages = await allPages((pageToken) =>
        line.ask(() => members.list({ groupKey, maxResults: 200, pageToken })),
      );
      return pages.flatMap((page) => page.members ?? []).map(heldBy);
    },

    async give({ reference: groupKey }, email) {
      try {
        return required(
          (await line.ask(() => members.insert({ groupKey, requestBody: { email, role: 'MEMBER' } }))).id,
        );
      } catch (error) {
        if (hasStatus(error, 409)) return idOf(groupKey, email);
        if (hasStatus(error, 400, 404) && error.blamesMember)
          throw new Setback('addressRejected', error.problem.detail);
        throw error;
      }
    },

    setLevel: () => Promise.reject(new TypeError('The members of a group have no level')),

    take: ({ reference: groupKey }, memberKey) => line.remove(() => members.delete({ groupKey, memberKey })),

    async settings(target) {
      const found = await line.ask(() => settingsClient.request<Record<string, unknown>>(settingsOf(target)));
      return Object.fromEntries(watched.flatMap((name) => (name in found ? [[name, String(found[name])]] : [])));
    },

    async setSettings(target, data) {
      await line.ask(() => settingsClient.request<object>({ ...settingsOf(target), method: 'PATCH', data }));
    },
  };
}
