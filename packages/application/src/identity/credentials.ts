import {
  type CredentialKind,
  hasExpired,
  issue,
  type Credential as StoredCredential,
} from '@guildhall/domain/identity';
import type { Id } from '@guildhall/domain/kernel';
import {
  type Credential,
  credentialQuery,
  type IdentityService,
  type IssuedCredential,
  newToken,
} from '../contracts/identity.ts';
import { isActive } from '../contracts/people.ts';
import { type ActorId, byCode, byText, pageFrom, parse } from '../kernel/index.ts';
import { expectCanSignIn } from './can-sign-in.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<
  IdentityService,
  'authenticate' | 'startSession' | 'createToken' | 'getCredential' | 'listCredentials' | 'revoke'
>;

function withoutHash({ id, personId, kind, label, createdAt, expiresAt }: StoredCredential): Credential {
  return { id, personId, kind, label, createdAt, expiresAt };
}

export function credentialUseCases(dependencies: Dependencies): UseCases {
  const { credentials, secrets, people, audit, clock, newId, unitOfWork } = dependencies;

  async function create(
    actorId: ActorId,
    personId: Id,
    kind: CredentialKind,
    label: string,
  ): Promise<IssuedCredential> {
    await expectCanSignIn(dependencies, personId);
    // The prefix lets secret scanners recognise a leaked token.
    const secret = `${kind === 'token' ? 'gld_' : ''}${secrets.generate()}`;
    const fields = { id: newId(), personId, kind, label, secretHash: secrets.digest(secret) };
    const saved = await credentials.insert(issue(fields, clock.now()));
    const action = kind === 'token' ? 'person.tokenCreated' : 'person.signedIn';
    await audit.record({ actorId, action, subjectId: personId });
    return { ...withoutHash(saved), secret };
  }

  return {
    async authenticate(secret) {
      const found = await credentials.findBySecretHash(secrets.digest(secret));
      if (!found || (found.expiresAt !== null && hasExpired(found, clock.now()))) return undefined;
      const owner = await people.find(found.personId);
      return owner && isActive(owner) ? withoutHash(found) : undefined;
    },

    startSession: (personId, device) => unitOfWork(() => create(personId, personId, 'session', device)),

    createToken: (actorId, personId, input) =>
      unitOfWork(async () => create(actorId, personId, 'token', parse(newToken, input).label)),

    getCredential: async (id) => withoutHash(await credentials.get(id)),

    async listCredentials(personId, input = {}) {
      const query = parse(credentialQuery, input);
      const now = clock.now();
      const own = await credentials.ofPerson(personId);
      const rows = own.filter((each) => !hasExpired(each, now)).map(withoutHash);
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
        await audit.record({ actorId, action, subjectId: personId });
      }),
  };
}
