import type { ChoiceRepository } from '@guildhall/application/features';
import type { Choice } from '@guildhall/domain/features';
import type { Database } from '../kernel/database/database.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { choices } from './tables.ts';

export function choiceRepository(database: Database): Stored<Choice, ChoiceRepository> {
  return tableRepository(database, choices, { entity: 'feature' });
}
