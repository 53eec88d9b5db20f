import { type Category, type Group, isKeptBy } from '@guildhall/domain/budget';
import type { Id } from '@guildhall/domain/kernel';
import type { Reach } from '../contracts/budget.ts';
import type { BudgetPorts } from './ports.ts';

export interface Branch {
  readonly group: Group;
  /** All of them, since all count towards the group's total. */
  readonly categories: readonly Category[];
  /** Those that the reader may know of. */
  readonly shown: readonly Category[];
}

/** A year's groups and categories. Every report starts here, so none can count a group that its reader may not see. */
export async function outlineOf({ groups, categories }: BudgetPorts, yearId: Id, reach?: Reach): Promise<Branch[]> {
  const [allGroups, allCategories] = await Promise.all([groups.ofYear(yearId), categories.ofYear(yearId)]);
  return allGroups
    .filter(({ restricted }) => !(reach && restricted))
    .map((group) => {
      const own = allCategories.filter(({ groupId }) => groupId === group.id);
      return { group, categories: own, shown: own.filter((each) => !reach || isKeptBy(reach.teamIds, group, each)) };
    });
}
