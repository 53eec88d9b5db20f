import type { Id } from '../kernel/index.ts';

/** Who else may be able to sign in as a person. */
export interface Custody {
  readonly personId: Id;
  /** They came by signing up, so any member could be behind the address. */
  readonly signedUp: boolean;
  /** Whoever set their address or made them a password link, whoever did that for those, and so on. */
  readonly keyholderIds: readonly Id[];
  /** Those who did so as an Admin. Having one of these in common says nothing about two people. */
  readonly adminIds: readonly Id[];
}

/** Whether one pair of hands could be behind both sign-ins. */
export function mayBeOnePerson(a: Custody, b: Custody): boolean {
  const reaches = (from: Custody, to: Custody): boolean =>
    [from.personId, ...from.keyholderIds].some((id) => [to.personId, ...to.keyholderIds, ...to.adminIds].includes(id));
  return reaches(a, b) || reaches(b, a);
}
