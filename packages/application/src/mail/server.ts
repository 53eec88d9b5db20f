import { expectVersion, InvalidInput, RuleViolation } from '@guildhall/domain/kernel';
import { isSameAccount, type Server } from '@guildhall/domain/mail';
import { type MailService, serverSettings } from '../contracts/mail.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Line, PostOffice } from './ports.ts';
import type { Valve } from './valve.ts';

const serverId = 'mail';
const purpose = 'the password of the mail server';

export function officeOf({ office }: Dependencies): PostOffice {
  if (!office) throw new RuleViolation('mail.noOffice');
  return office;
}

/** Connects only when something is sent. Undefined while there is no server, or its password cannot be read. */
export async function openLine({ send, office }: Dependencies): Promise<Line | undefined> {
  if (send) return office?.openFixed?.() ?? { send, close: () => {} };
  const server = await office?.servers.find(serverId);
  if (!office || !server) return undefined;
  if (server.sealedPassword === null) return office.open(server, undefined);
  const password = await office.vault.open(purpose, server.sealedPassword);
  return password === undefined ? undefined : office.open(server, password);
}

type UseCases = Pick<MailService, 'getServer' | 'setServer' | 'removeServer' | 'sendTest'>;

export function serverUseCases(dependencies: Dependencies, valve: Valve): UseCases {
  const { office, settings, send, write, audit, newId, unitOfWork } = dependencies;

  const getServer: UseCases['getServer'] = async () => {
    const [fixed, server] = [send !== undefined, await office?.servers.find(serverId)];
    if (!server) return { fixed, saved: null };
    const { id: _, sealedPassword, ...shown } = server;
    if (sealedPassword === null) return { fixed, saved: { ...shown, password: 'none' } };
    const isReadable = (await office?.vault.open(purpose, sealedPassword)) !== undefined;
    return { fixed, saved: { ...shown, password: isReadable ? 'stored' : 'unreadable' } };
  };

  return {
    getServer,

    setServer: (actorId, input) =>
      unitOfWork(async () => {
        const { servers, vault } = officeOf(dependencies);
        const { password, version, username = null, perHour = null, ...fields } = parse(serverSettings, input);
        await settings.hold?.();
        const before = await servers.find(serverId);
        expectVersion(before ?? { version: 0 }, version);
        const server: Server = { ...fields, id: serverId, username, perHour, sealedPassword: null, version: 1 };
        const kept = before?.sealedPassword && isSameAccount(before, server) ? before.sealedPassword : undefined;
        // Sealed afresh, it no longer needs a key that is being retired.
        const secret = password ?? (kept && (await vault.open(purpose, kept)));
        if (username && !secret) throw new InvalidInput([{ field: 'password', code: 'mailServer.passwordNeeded' }]);
        if (password && !username) throw new InvalidInput([{ field: 'username', code: 'validation.required' }]);
        await servers.upsert({ ...server, sealedPassword: secret ? await vault.seal(purpose, secret) : null });
        await audit.record({ actorId, action: 'mail.serverSet', subjectId: serverId });
        if ((await valve.state()).fault) await valve.setPaused(actorId, false);
        return getServer();
      }),

    removeServer: (actorId) =>
      unitOfWork(async () => {
        await officeOf(dependencies).servers.purge(serverId);
        await audit.record({ actorId, action: 'mail.serverRemoved', subjectId: serverId });
      }),

    async sendTest(actorId, to) {
      const line = await openLine(dependencies);
      if (!line) throw new RuleViolation('mail.notConfigured');
      await audit.record({ actorId, action: 'mail.tested', subjectId: serverId });
      const paragraphs = [{ key: 'mailServer.testText' }];
      const written = await write({ language: to.language, subject: { key: 'mailServer.testSubject' }, paragraphs });
      const delivery = await line.send({ ...written, id: newId(), address: to.notificationEmail ?? to.email });
      line.close();
      return { error: delivery.outcome === 'sent' ? null : delivery.error };
    },
  };
}
