import type { drive_v3 } from '@googleapis/drive';
import type { Sharing } from '@guildhall/application/workspace';
import { mailboxKey } from '@guildhall/domain/kernel';
import { type Held, levels, rankOf, Setback, type Target } from '@guildhall/domain/workspace';
import { isServiceAccount } from './google-groups.ts';
import { allPages, hasStatus, type Line, nameOf, required } from './google-line.ts';

const supportsAllDrives = true;

const watchedOnDrives = [
  'domainUsersOnly',
  'driveMembersOnly',
  'copyRequiresWriterPermission',
  'sharingFoldersRequiresOrganizerPermission',
] as const;
const watchedOnItems = ['copyRequiresWriterPermission', 'inheritedPermissionsDisabled'] as const;

export function googleDrive(
  line: Line,
  { drives, files, permissions }: drive_v3.Drive,
  serviceAccount: string,
): Sharing {
  function heldBy({ id, type, role, emailAddress, domain, view, permissionDetails }: drive_v3.Schema$Permission): Held {
    const address = (emailAddress || domain)?.toLowerCase() ?? null;
    // A folder with limited access still lists those from above, who see only its name.
    const level = view === 'metadata' ? undefined : levels.find((each) => each === role);
    const held = { reference: required(id), address, level: level ?? null };
    if (type !== 'user') return { ...held, protection: 'notPerson' };
    if (isServiceAccount(address) || address === serviceAccount) return { ...held, protection: 'serviceAccount' };
    // A shared drive has no owner. Its managers stand in for one.
    if (role === 'owner' || role === 'organizer') return { ...held, protection: 'owner' };
    return { ...held, protection: permissionDetails?.some(({ inherited }) => inherited) ? 'inherited' : null };
  }

  async function holders({ reference: fileId }: Target): Promise<Held[]> {
    const fields = 'kind,nextPageToken,permissions(id,type,role,emailAddress,domain,view,permissionDetails)';
    const pages = await allPages((pageToken) =>
      line.ask(() => permissions.list({ fileId, supportsAllDrives, pageSize: 100, fields, pageToken })),
    );
    const found = pages.flatMap((page) => page.permissions ?? []);
    // Whatever lets us read the list would be on it.
    if (found.length === 0) throw new Setback('noAnswer');
    return found.map(heldBy);
  }

  const readDrive = (driveId: string) =>
    line.ask(() => drives.get({ driveId, fields: 'id,name,restrictions,capabilities/canManageMembers' }));

  return {
    holders,

    async find(fileId) {
      const fields = 'id,name,mimeType,driveId,capabilities/canShare';
      const file = await line.ask(() => files.get({ fileId, supportsAllDrives, fields }));
      if (!file.driveId) throw new Setback('notInSharedDrive');
      const root = file.driveId === file.id ? await readDrive(file.driveId) : undefined;
      if (!(root ? root.capabilities?.canManageMembers : file.capabilities?.canShare)) throw new Setback('cannotShare');
      const shape = root ? 'sharedDrive' : file.mimeType === 'application/vnd.google-apps.folder' ? 'folder' : 'file';
      return { shape, reference: required(file.id), name: nameOf((root ?? file).name), address: null };
    },

    async give(target, emailAddress, role) {
      const request = { fileId: target.reference, supportsAllDrives, sendNotificationEmail: false, fields: 'id' };
      const requestBody = { type: 'user', role, emailAddress };
      try {
        return required((await line.ask(() => permissions.create({ ...request, requestBody }))).id);
      } catch (error) {
        if (!hasStatus(error, 400) || error.reason !== 'invalidSharingRequest') throw error;
        // Google also says this after it has shared.
        const held = (await holders(target)).find(
          ({ address }) => mailboxKey(address ?? '') === mailboxKey(emailAddress),
        );
        if (held && rankOf(held.level) >= rankOf(role)) return held.reference;
        throw new Setback('addressRejected', error.problem.detail);
      }
    },

    async setLevel({ reference: fileId }, permissionId, role) {
      await line.ask(() => permissions.update({ fileId, permissionId, supportsAllDrives, requestBody: { role } }));
    },

    take: ({ reference: fileId }, permissionId) =>
      line.remove(() => permissions.delete({ fileId, permissionId, supportsAllDrives })),

    async settings({ shape, reference: fileId }) {
      if (shape === 'sharedDrive') {
        const { restrictions } = await readDrive(fileId);
        return Object.fromEntries(watchedOnDrives.map((name) => [name, String(restrictions?.[name] ?? false)]));
      }
      const file = await line.ask(() =>
        files.get({ fileId, supportsAllDrives, fields: `id,${watchedOnItems.join()}` }),
      );
      return Object.fromEntries(watchedOnItems.map((name) => [name, String(file[name] ?? false)]));
    },

    async setSettings({ shape, reference }, settings) {
      const values = Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, value === 'true']));
      await line.ask<object>(() =>
        shape === 'sharedDrive'
          ? drives.update({ driveId: reference, requestBody: { restrictions: values } })
          : files.update({ fileId: reference, supportsAllDrives, requestBody: values }),
      );
    },
  };
}
