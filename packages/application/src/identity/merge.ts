import type { MergePart } from '../kernel/index.ts';
import type { IdentityPorts } from './ports.ts';

/**
 * Sign-ins, tokens and links go with the duplicate's deletion. Its password passes only to a survivor who has none,
 * and only together with its addresses.
 */
export const identityMerge = ({ accounts }: IdentityPorts): MergePart => ({
  async move({ survivorId, duplicateId, keepsAddresses }) {
    if (!(await accounts.exists(duplicateId))) return;
    const account = await accounts.purge(duplicateId);
    if (keepsAddresses && !(await accounts.exists(survivorId))) await accounts.upsert({ ...account, id: survivorId });
  },
});
