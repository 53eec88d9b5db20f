import { hasExpired, issue, type Credential as StoredCredential } from '@guildhall/domain/identity';
import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import {
  type Credential,
  credentialQuery,
  type IdentityService,
  type IssuedCredential,
  newToken,
  signInStarting,
} from '../contracts/identity.ts';
import { isActive } from '../contracts/people.ts';
import { type ActorId, byCode, byText, type Device, pageFrom, parse } from '../kernel/index.ts';
import { expectCanSignIn } from './can-sign-in.ts';
import type { Dependencies } from './dependencies.ts';
import { createThrottle } from './throttle.ts';

type UseCases = Pick<
  IdentityService,
  | 'authenticate'
  | 'startSession'
  | 'startProvenSession'
  | 'completeSignIn'
  | 'signOutElsewhere'
  | 'createToken'
  | 'getCredential'
  | 'listCredentials'
  | 'revoke'
>;

function withoutHash(stored: StoredCredential): Credential {
  const { id, personId, kind, label, createdAt, expiresAt, readOnly, awaitsFactor, inBrowser } = stored;
  return { id, personId, kind, label, createdAt, expiresAt, readOnly, awaitsFactor, inBrowser };
}

type Traits = Pick<StoredCredential, 'kind' | 'label' | 'readOnly' | 'awaitsFactor' | 'inBrowser'>;

const sessionOn = (device: Device): Traits =>
  typeof device === 'string'
    ? { kind: 'session', label: device }
    : { kind: 'session', label: device.device, inBrowser: device.via === 'browser' };

export function credentialUseCases(dependencies: Dependencies): UseCases {
  const { credentials, secrets, people, audit, clock, events, newId, unitOfWork } = dependencies;
  const throttle = createThrottle(dependencies);

  async function create(
    actorId: ActorId,
    personId: Id,
    traits: Traits,
    days?: number | null,
  ): Promise<IssuedCredential> {
    await expectCanSignIn(dependencies, personId);
    // The prefix lets secret scanners recognise a leaked token.
    const secret = `${traits.kind === 'token' ? 'gld_' : ''}${secrets.generate()}`;
    const fields = { id: newId(), personId, ...traits, secretHash: secrets.digest(secret) };
    const saved = await credentials.insert(issue(fields, clock.now(), days));
    const action = traits.kind === 'token' ? 'person.tokenCreated' : 'person.signedIn';
    if (!traits.awaitsFactor) await audit.record({ actorId, action, effect: 'none', subjectId: personId });
    return { ...withoutHash(saved), secret };
  }

  async function findLive(secret: string): Promise<StoredCredential | undefined> {
    const found = await credentials.findBySecretHash(secrets.digest(secret));
    return found && (found.expiresAt === null || !hasExpired(found, clock.now())) ? found : undefined;
  }

  return {
    async authenticate(secret) {
      const found = await findLive(secret);
      if (!found || found.awaitsFactor) return undefined;
      const owner = await people.find(found.personId);
      return owner && isActive(owner) ? withoutHash(found) : undefined;
    },

    // Every way in ends here, so none gets round a second factor.
    startSession: (personId, device) =>
      unitOfWork(async () => {
        const holds: true[] = [];
        await events.publish(signInStarting, { personId, hold: () => void holds.push(true) });
        return create(personId, personId, { ...sessionOn(device), ...(holds.length > 0 && { awaitsFactor: true }) });
      }),

    startProvenSession: (personId, device) => unitOfWork(() => create(personId, personId, sessionOn(device))),

    async completeSignIn(secret, device, check) {
      const half = await findLive(secret);
      if (!half?.awaitsFactor) throw new RuleViolation('identity.signInLapsed');
      const allowances = [[`factor of ${half.personId}`, 5]] as const;
      await throttle.count(allowances);
      if (!(await check(half.personId))) throw new RuleViolation('identity.wrongCode', { field: 'code' });
      await throttle.refund(allowances);
      return unitOfWork(async () => {
        await credentials.purge(half.id);
        return create(half.personId, half.personId, sessionOn(device));
      });
    },

    signOutElsewhere: (personId, keptId) =>
      unitOfWork(async () => {
        for (const { id, kind } of await credentials.ofPerson(personId))
          if (kind === 'session' && id !== keptId) await credentials.purge(id);
      }),

    createToken: (actorId, personId, input) =>
      unitOfWork(async () => {
        const { days, ...traits } = parse(newToken, input);
        return create(actorId, personId, { kind: 'token', ...traits }, days);
      }),

    getCredential: async (id) => withoutHash(await credentials.get(id)),

    async listCredentials(personId, input = {}) {
      const query = parse(credentialQuery, input);
      const now = clock.now();
      const own = await credentials.ofPerson(personId);
      const rows = own.filter((each) => !hasExpired(each, now) && !each.awaitsFactor).map(withoutHash);
      return pageFrom(rows, query, {
        filters: { kind: (row, kind) => row.kind === kind },
        text: (row) => row.label,
        sorts: { createdAt: byCode((row) => row.createdAt), label: byText((row) => row.label, query.language) },
      });
    },

    revoke: (actorId, id) =>
      unitOfWork(async () => {
        const { kind, personId } = await credentials.purge(id);
        const action = kind === 'token' ? 'person.tokenRevoked' : 'person.signedOut';
        await audit.record({ actorId, action, effect: 'none', subjectId: personId });
      }),
  };
}
