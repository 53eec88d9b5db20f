import { createPrivateKey } from 'node:crypto';
import type { Gateway, Key, Vendor } from '@guildhall/application/workspace';
import { Setback } from '@guildhall/domain/workspace';
import { permissionChanges } from './google-activity.ts';
import { googleDirectory } from './google-directory.ts';
import { googleDrive } from './google-drive.ts';
import { googleGroups } from './google-groups.ts';
import { type GoogleSettings, openLine } from './google-line.ts';

/** A key file also names where to get tokens. Following that would send a signed assertion wherever its author chose. */
function readKey(content: string): Key | undefined {
  try {
    const {
      type,
      client_email: email,
      private_key: privateKey,
    } = JSON.parse(Buffer.from(content, 'base64').toString());
    const isUsable =
      type === 'service_account' &&
      typeof email === 'string' &&
      /^[\w.-]{1,100}@[\w.-]{1,150}$/.test(email) &&
      typeof privateKey === 'string' &&
      createPrivateKey(privateKey).asymmetricKeyType === 'rsa';
    return isUsable ? { serviceAccount: email.toLowerCase(), privateKey } : undefined;
  } catch {
    return undefined;
  }
}

/** The client's `rootUrl` does not move its request for a token. Everything that it sends passes through here. */
function fetchingFrom(standIn: string | undefined): typeof fetch {
  return (address, options) => {
    const { href, pathname, search } = new URL(String(address));
    return fetch(standIn ? new URL(standIn).origin + pathname + search : href, { ...options, redirect: 'error' });
  };
}

export function googleVendor(settings: GoogleSettings, inUnitOfWork: () => boolean): Vendor {
  async function open({ serviceAccount, privateKey }: Key, administrator: string): Promise<Gateway> {
    // A key under the reserved domain is a sample or a test's, and never leaves for the real Google.
    if (serviceAccount.endsWith('.invalid') && !settings.url) throw new Setback('keyRefused', 'sample key');
    // Loaded on first use, since they are large and most sites never need them.
    const [{ admin, auth }, { drive }, { driveactivity }] = await Promise.all([
      import('@googleapis/admin'),
      import('@googleapis/drive'),
      import('@googleapis/driveactivity'),
    ]);
    const transporterOptions = {
      fetchImplementation: fetchingFrom(settings.url),
      timeout: settings.timeoutMs ?? 20_000,
      retryConfig: { retry: 0 },
    };
    // Always explicit, since default credentials probe a metadata address. One scope each, so a missing one stops no other.
    const client = (scope: string, subject?: string) =>
      new auth.JWT({
        email: serviceAccount,
        key: privateKey,
        scopes: [`https://www.googleapis.com/auth/${scope}`],
        subject,
        transporterOptions,
      });

    const line = openLine(settings, inUnitOfWork);
    const forGroups = admin({ version: 'directory_v1', auth: client('admin.directory.group', administrator) });
    const forUsers = admin({ version: 'directory_v1', auth: client('admin.directory.user', administrator) });
    const forSettings = client('apps.groups.settings', administrator);
    // In Drive it acts for nobody. It then reaches only what is shared with it, and its changes can be told from others'.
    const files = drive({ version: 'v3', auth: client('drive') });
    const { activity } = driveactivity({ version: 'v2', auth: client('drive.activity.readonly') });

    const group = googleGroups(line, forGroups, forSettings, administrator);
    const someGroups = () => line.ask(() => forGroups.groups.list({ customer: 'my_customer', maxResults: 1 }));
    const probes: Record<Parameters<Gateway['probe']>[0], () => Promise<unknown>> = {
      groups: someGroups,
      async groupSettings() {
        await line.ask(async () => ({ data: await forSettings.getAccessToken() }));
        const id = (await someGroups()).groups?.[0]?.id;
        return id && group.settings(await group.find(id));
      },
      accounts: () => line.ask(() => forUsers.users.list({ customer: 'my_customer', maxResults: 1 })),
      drive: () => line.ask(() => files.drives.list({ pageSize: 1 })),
      activity: () => line.query(() => activity.query({ requestBody: { pageSize: 1 } })),
    };

    return {
      group,
      drive: googleDrive(line, files, serviceAccount),
      directory: googleDirectory(line, forUsers.users, forGroups.groups, administrator),
      permissionChanges: (target, since) => permissionChanges(line, activity, target, since),
      probe: async (api) => void (await probes[api]()),
    };
  }
  return { readKey, open };
}
