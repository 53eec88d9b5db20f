import { type Instant, InvalidInput, RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import type { Provider } from '@guildhall/domain/sso';
import { type Departure, providerSettings, type SsoService } from '../contracts/sso.ts';
import { heedEndings, parse } from '../kernel/index.ts';
import { connect, recognise, release } from './connections.ts';
import type { Dependencies } from './dependencies.ts';
import { ssoEndings } from './endings.ts';
import type { Checks, Client } from './ports.ts';

/** It is sealed, so the browser that carries it can neither read nor change it. */
interface Ticket extends Departure {
  readonly issuer: string;
  readonly checks: Checks;
  readonly expiresAt: Instant;
}

const providerId = 'provider';
const purposes = { secret: 'the client secret for single sign-on', ticket: 'a ticket for single sign-on' };
const [ticketSeconds, renewedSeconds] = [15 * 60, 60];

export function createSsoService(dependencies: Dependencies): SsoService {
  const { providers, connections, openId, vault, audit, identity, clock, events, unitOfWork } = dependencies;
  const saved = async (): Promise<Provider | undefined> => (await providers.all())[0];
  const secretOf = ({ sealedSecret }: Provider): Promise<string | undefined> =>
    vault.open(purposes.secret, sealedSecret);

  async function client(): Promise<Provider & Client> {
    const provider = await saved();
    const clientSecret = provider && (await secretOf(provider));
    if (!provider || !clientSecret) throw new RuleViolation('sso.notSetUp');
    return { ...provider, clientSecret };
  }

  const service: SsoService = {
    label: async () => (await saved())?.label,

    async getProvider() {
      const provider = await saved();
      if (!provider) return { provider: null };
      const { label, issuer, clientId, trustedDomain } = provider;
      return { provider: { label, issuer, clientId, trustedDomain, isSecretReadable: !!(await secretOf(provider)) } };
    },

    async setProvider(actorId, input) {
      const { clientSecret: given, trustedDomain = null, ...fields } = parse(providerSettings, input);
      const before = await saved();
      const isSame = before?.issuer === fields.issuer && before.clientId === fields.clientId;
      const clientSecret = given ?? (isSame ? await secretOf(before) : undefined);
      if (!clientSecret) throw new InvalidInput([{ field: 'clientSecret', code: 'validation.required' }]);
      await openId.discover({ ...fields, clientSecret });
      const sealedSecret = await vault.seal(purposes.secret, clientSecret);
      await unitOfWork(async () => {
        if (before?.issuer !== fields.issuer) await connections.purgeAll();
        await providers.upsert({ ...fields, id: providerId, trustedDomain, sealedSecret, version: 1 });
        await audit.record({
          actorId,
          action: 'sso.providerSet',
          subjectId: providerId,
          after: { ...fields, trustedDomain },
        });
      });
      return service.getProvider();
    },

    removeProvider: (actorId) =>
      unitOfWork(async () => {
        await providers.purge(providerId);
        await connections.purgeAll();
        await audit.record({ actorId, action: 'sso.providerRemoved', subjectId: providerId });
      }),

    async depart(departure) {
      const own = await client();
      const maxAge = departure.proof === 'renew' ? renewedSeconds : undefined;
      const { url, checks } = await openId.authorize(own, departure.redirectUri, maxAge);
      const ticket: Ticket = {
        ...departure,
        issuer: own.issuer,
        checks,
        expiresAt: secondsAfter(clock.now(), ticketSeconds),
      };
      return { url, ticket: await vault.seal(purposes.ticket, JSON.stringify(ticket)) };
    },

    async arrive(sealed, query, device) {
      const own = await client();
      const ticket: Ticket | null = JSON.parse((await vault.open(purposes.ticket, sealed)) ?? 'null');
      if (ticket?.issuer !== own.issuer || ticket.expiresAt <= clock.now())
        throw new RuleViolation('identity.signInLapsed');
      const { redirectUri, checks, connecting, back } = ticket;
      const claims = await openId.claimsFrom(own, `${redirectUri}?${query}`, checks);
      return unitOfWork(async () => {
        if (!connecting)
          return { back, issued: await identity.startSession(await recognise(dependencies, own, claims), device) };
        await release(dependencies, connecting);
        await connect(dependencies, connecting, own, claims);
        return { back };
      });
    },

    connectedAt: async (personId) => (await connections.find(personId))?.createdAt ?? null,

    disconnect: (actorId, personId) =>
      unitOfWork(async () => {
        if (!(await connections.find(personId))) return;
        await connections.purge(personId);
        await audit.record({ actorId, action: 'person.providerDisconnected', subjectId: personId });
      }),

    exportPersonalData: async (personId) => ({ connection: (await connections.find(personId)) ?? null }),
    erasePersonalData: ({ personId }) => release(dependencies, personId),
  };

  heedEndings(events, ssoEndings, dependencies);
  return service;
}
