import type { FactorsPorts } from '@guildhall/application/factors';
import { type Adapters, createVault } from '../kernel/index.ts';
import { codes } from './codes.ts';
import { passkeys } from './passkeys.ts';
import { challengeRepository, factorRepository, recoveryCodeRepository, requirementRepository } from './repository.ts';

export function factorsPorts({ database, stores, vault = createVault() }: Adapters): FactorsPorts {
  return {
    factors: factorRepository(database),
    recoveryCodes: recoveryCodeRepository(database),
    challenges: challengeRepository(database),
    requirements: stores.cache(requirementRepository(database)),
    codes,
    passkeys,
    vault,
  };
}
