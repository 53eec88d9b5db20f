import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { type Claims, type Provider, vouchedAddress } from '@guildhall/domain/sso';
import { isActive } from '../contracts/people.ts';
import type { Dependencies } from './dependencies.ts';

export async function release({ connections }: Dependencies, personId: Id): Promise<void> {
  if (await connections.find(personId)) await connections.purge(personId);
}

export async function connect(
  { connections, identity, audit, clock }: Dependencies,
  personId: Id,
  { issuer }: Provider,
  { subject }: Claims,
): Promise<void> {
  await connections.insert({ personId, issuer, subject, createdAt: clock.now() });
  await identity.openAccount(personId);
  await audit.record({ actorId: personId, action: 'person.providerConnected', subjectId: personId });
}

/** Who has signed in at the provider. A trusted address connects its owner, unless they have another account there. */
export async function recognise(dependencies: Dependencies, provider: Provider, claims: Claims): Promise<Id> {
  const { connections, people } = dependencies;
  const known = (await connections.withSubject(claims.subject)).find(({ issuer }) => issuer === provider.issuer);
  const address = vouchedAddress(provider, claims);
  const person = known ? await people.find(known.personId) : address && (await people.findByEmail(address));
  if (!person || (!known && (await connections.find(person.id)))) throw new RuleViolation('sso.notConnected');
  if (!isActive(person)) throw new RuleViolation('identity.suspended');
  if (!known) await connect(dependencies, person.id, provider, claims);
  return person.id;
}
