import { type Challenge, challengeSeconds, type Factor, recoveryCodeCount } from '@guildhall/domain/factors';
import { type Id, secondsAfter } from '@guildhall/domain/kernel';
import type { Owner, RecoveryCodes } from '../contracts/factors.ts';
import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { FactorsPorts } from './ports.ts';

export async function challenge(
  { challenges, clock }: Dependencies,
  fields: Omit<Challenge, 'expiresAt'>,
): Promise<void> {
  await challenges.insert({ ...fields, expiresAt: secondsAfter(clock.now(), challengeSeconds) });
}

/** Puts a change in the person's history, and mails it to them, in case it was not their doing. */
export async function report(
  { audit, mail, organisation, people }: Dependencies,
  actorId: ActorId,
  personId: Id,
  change: 'factorAdded' | 'factorRemoved' | 'recoveryCodesRenewed' | 'recoveryCodeUsed',
): Promise<void> {
  await audit.record({ actorId, action: `person.${change}`, subjectId: personId });
  const [to, params] = [await people.find(personId), { organisation: (await organisation.get()).name }];
  const paragraphs = [{ key: `factor.mail.${change}` }, { key: 'factor.mail.ifNotYou' }];
  if (to) await mail.queue([{ to, subject: { key: 'factor.mail.subject', params }, paragraphs }]);
}

export async function issueRecoveryCodes({ recoveryCodes, codes }: Dependencies, personId: Id): Promise<RecoveryCodes> {
  const made = Array.from({ length: recoveryCodeCount }, codes.newRecoveryCode);
  await recoveryCodes.purgeOfPerson(personId);
  await recoveryCodes.insertMany(made.map((code) => ({ id: codes.digest(code), personId })));
  return { recoveryCodes: made };
}

export async function enrol(
  dependencies: Dependencies,
  { personId, credentialId }: Owner,
  fields: Pick<Factor, 'kind' | 'label' | 'keyId' | 'material' | 'counter'>,
): Promise<RecoveryCodes> {
  const { factors, identity, clock, newId } = dependencies;
  const earlier = await factors.ofPerson(personId);
  for (const { id, kind } of earlier) if (kind === 'authenticator' && fields.kind === kind) await factors.purge(id);
  await factors.insert({ ...fields, id: newId(), personId, failures: 0, createdAt: clock.now(), version: 1 });
  await report(dependencies, personId, personId, 'factorAdded');
  if (earlier.length > 0) return { recoveryCodes: [] };
  await identity.signOutElsewhere(personId, credentialId);
  return issueRecoveryCodes(dependencies, personId);
}

/** The owner has got in, so the wrong codes before that are forgiven. */
export async function renewTries({ factors }: Dependencies, personId: Id): Promise<void> {
  for (const each of await factors.ofPerson(personId))
    if (each.failures > 0) await factors.update({ ...each, failures: 0 });
}

export async function forget({ factors, recoveryCodes, challenges }: FactorsPorts, personId: Id): Promise<number> {
  const own = await factors.ofPerson(personId);
  for (const { id } of own) await factors.purge(id);
  for (const { id } of await challenges.ofPerson(personId)) await challenges.take(id);
  await recoveryCodes.purgeOfPerson(personId);
  return own.length;
}
