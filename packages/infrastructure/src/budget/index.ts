import type { BudgetPorts } from '@guildhall/application/budget';
import type { Adapters } from '../kernel/index.ts';
import { changeRepository } from './change-repository.ts';
import {
  bookingRepository,
  categoryRepository,
  groupRepository,
  itemRepository,
  yearRepository,
} from './repository.ts';
import { salesRepository } from './sales-repository.ts';

export function budgetPorts({ database }: Adapters): BudgetPorts {
  return {
    years: yearRepository(database),
    groups: groupRepository(database),
    categories: categoryRepository(database),
    items: itemRepository(database),
    bookings: bookingRepository(database),
    sales: salesRepository(database),
    changes: changeRepository(database),
  };
}
