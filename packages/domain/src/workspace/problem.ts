import { RuleViolation } from '../kernel/index.ts';

export const causes = [
  'noAnswer',
  'notReady',
  'groupNotFound',
  'notFound',
  'forbidden',
  'cannotShare',
  'keyRefused',
  'keyUnreadable',
  'addressRejected',
  'addressTaken',
  'notInSharedDrive',
  'ownerGone',
  'twoClaims',
  'busy',
  'refused',
] as const;
export type Cause = (typeof causes)[number];

export interface Problem {
  readonly cause: Cause;
  /** Google's status and reason, such as `403 forbidden`. Never its message, which can quote the request. */
  readonly detail: string;
}

/** Why something could not be done at Google. */
export class Setback extends RuleViolation {
  readonly problem: Problem;

  constructor(cause: Cause, detail: string = '') {
    super(`workspace.problem.${cause}`, { params: { detail } });
    this.problem = { cause, detail };
  }
}

/** For `catch`. Anything but a setback is a fault of ours, and goes on up. */
export function problemOf(error: unknown): Problem {
  if (error instanceof Setback) return error.problem;
  throw error;
}

/** Google does not find a group or an account for a while after making it. */
export const mayPass = ({ cause }: Problem): boolean =>
  cause === 'noAnswer' || cause === 'notReady' || cause === 'groupNotFound' || cause === 'busy';
