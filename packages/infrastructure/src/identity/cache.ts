import type { CredentialRepository } from '@guildhall/application/identity';
import type { Credential } from '@guildhall/domain/identity';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/index.ts';

export function cachedCredentials(
  stores: Stores,
  repository: Stored<Credential, CredentialRepository>,
): CredentialRepository {
  return stores.cache(repository, {
    indexes: { secretHash: (credential) => credential.secretHash, person: (credential) => credential.personId },
    answers: {
      // An unknown secret goes on to the table, so a sign-in made on another instance works at once.
      findBySecretHash: (store, hash) => store.where('secretHash', hash)[0],
      ofPerson: (store, personId) => store.where('person', personId),
    },
  });
}
