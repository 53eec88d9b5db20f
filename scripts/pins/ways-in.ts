import { factorsPorts } from '../../packages/infrastructure/src/factors/index.ts';
import { newId } from '../../packages/infrastructure/src/kernel/index.ts';
import { ssoPorts } from '../../packages/infrastructure/src/sso/index.ts';
import type { Guildhall } from '../../packages/web/src/main/index.ts';

/** A passkey and a provider. They go in through the ports, since the services would want a device and a server. */
export async function addWaysIn(guildhall: Guildhall): Promise<void> {
  const { factors, people } = guildhall.services;
  const { id: personId } = await people.create(null, { name: 'Sample Keyholder', email: 'sample.keys@example.org' });
  const [createdAt, issuer] = [guildhall.clock.now(), 'https://provider.invalid'];
  const key = { kind: 'passkey', label: 'Sample browser', keyId: 'sample', material: 'sample' } as const;
  await factorsPorts(guildhall).factors.insert({
    ...key,
    id: newId(),
    personId,
    counter: 1,
    failures: 0,
    createdAt,
    version: 1,
  });
  await factors.renewRecoveryCodes(personId);
  await factors.beginAuthenticator(personId);
  await factors.requireFor(null, { roles: ['ShopAdmin'] });

  const { providers, connections } = ssoPorts(guildhall);
  const client = { issuer, clientId: 'sample', sealedSecret: 'sample', trustedDomain: null };
  await providers.upsert({ id: 'provider', label: 'Sample provider', ...client, version: 1 });
  await connections.insert({ personId, issuer, subject: 'sample', createdAt });
}
