import type { ConnectionRepository, SsoPorts } from '@guildhall/application/sso';
import type { Provider } from '@guildhall/domain/sso';
import { eq } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { connections, providers } from './tables.ts';

export function providerRepository(database: Database): Stored<Provider, SsoPorts['providers']> {
  return tableRepository(database, providers, { entity: 'provider' });
}

export function connectionRepository(database: Database): ConnectionRepository {
  const rules = { connections_one_person: { code: 'sso.taken' } };
  return tableRepository(database, connections, { entity: 'connection', rules }, ({ db, rowsWhere }) => ({
    withSubject: rowsWhere((subject) => eq(connections.subject, subject)),
    purgeAll: async () => void (await db.delete(connections)),
  }));
}
