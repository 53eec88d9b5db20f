import type { Purpose } from '@guildhall/application/contracts/setup';
import type { Conditions, Finding, HoldsPersonalData, MergePart, Samples } from '@guildhall/application/kernel';
import type { OpenSheet } from '@guildhall/application/kernel/sheets';
import type { Offer } from '@guildhall/domain/features';
import type { Actor, Id, Role } from '@guildhall/domain/kernel';
import type { BulkAction } from '../kernel/index.ts';

/**
 * What all domains bring to a workflow that one of them runs, which so needs to know none by name. It is whole once all
 * are built. The functions leave out the domains that are off at that moment.
 */
export interface Contributions {
  readonly features: readonly Offer[];
  /** By domain, whether it is on or not. */
  readonly holders: Readonly<Record<string, HoldsPersonalData>>;
  readonly mergeParts: readonly MergePart[];
  readonly allRoles: readonly Role[];
  readonly allSheets: readonly OpenSheet[];
  unsuitedTo(purpose: Purpose): readonly string[];
  sheets(): Promise<readonly OpenSheet[]>;
  roles(): Promise<readonly Role[]>;
  announced(): Promise<readonly string[]>;
  samples(): Promise<readonly Samples[]>;
  findings(): Promise<readonly Finding[]>;
  readonly conditions: Conditions;
  bulkActions(): Promise<readonly BulkAction[]>;
  /** Someone's rights as of now, for work that goes on after their request. */
  actorOf(id: Id): Promise<Actor>;
}
