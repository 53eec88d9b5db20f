import { handOver, type MergePart } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export const workspaceMerge = ({ accounts, grants }: Dependencies): MergePart => ({
  conflicts: async ({ survivorId, duplicateId }) =>
    (await accounts.ofPeople([survivorId, duplicateId])).length > 1 ? [{ key: 'workspace.twoAccounts' }] : [],

  async move(merge) {
    await handOver(merge, accounts, 'personId');
    await handOver(merge, grants, 'personId');
  },
});
