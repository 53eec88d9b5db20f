import type {
  ChallengeRepository,
  FactorRepository,
  FactorsPorts,
  RecoveryCodeRepository,
} from '@guildhall/application/factors';
import type { RecoveryCode, Requirement } from '@guildhall/domain/factors';
import type { Id, Instant } from '@guildhall/domain/kernel';
import { and, eq, lte } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { challenges, factors, recoveryCodes, requirements } from './tables.ts';

export function factorRepository(database: Database): FactorRepository {
  const rules = { factors_one_key: { code: 'factor.passkeyRefused' } };
  return tableRepository(database, factors, { entity: 'factor', rules }, ({ rowsWhere }) => ({
    ofPerson: rowsWhere((id) => eq(factors.personId, id)),
    withKeyId: rowsWhere((keyId) => eq(factors.keyId, keyId)),
  }));
}

export function recoveryCodeRepository(database: Database): RecoveryCodeRepository {
  return tableRepository(database, recoveryCodes, { entity: 'recovery code' }, ({ db, rowsWhere }) => ({
    ofPerson: rowsWhere((id) => eq(recoveryCodes.personId, id)),
    async take({ id, personId }: RecoveryCode) {
      const isIt = and(eq(recoveryCodes.id, id), eq(recoveryCodes.personId, personId));
      return (await db.delete(recoveryCodes).where(isIt).returning()).length > 0;
    },
    purgeOfPerson: async (id: Id) => void (await db.delete(recoveryCodes).where(eq(recoveryCodes.personId, id))),
  }));
}

export function challengeRepository(database: Database): ChallengeRepository {
  return tableRepository(database, challenges, { entity: 'challenge' }, ({ db, rowsWhere }) => ({
    ofPerson: rowsWhere((id) => eq(challenges.personId, id)),
    take: async (id: string) => (await db.delete(challenges).where(eq(challenges.id, id)).returning())[0],
    purgeExpired: async (now: Instant) => void (await db.delete(challenges).where(lte(challenges.expiresAt, now))),
  }));
}

export function requirementRepository(database: Database): Stored<Requirement, FactorsPorts['requirements']> {
  return tableRepository(database, requirements, { entity: 'requirement' });
}
