import type { OperationsPorts } from '@guildhall/application/operations';
import type { Database } from '../kernel/index.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { alarms } from './tables.ts';

export const alarmRepository = (database: Database): OperationsPorts['alarms'] =>
  tableRepository(database, alarms, { entity: 'alarm' });
