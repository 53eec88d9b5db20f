import type { Id, Instant } from '../kernel/index.ts';

const hour: number = 60 * 60;

/** How many seconds each kind of link works for. A mailed one starts to age when its message leaves. */
export const linkLifetimes = {
  setup: 48 * hour,
  password: 48 * hour,
  reset: hour,
  signIn: hour / 4,
  signUp: 24 * hour,
  address: 24 * hour,
  captcha: hour / 4,
} as const;

export type LinkPurpose = keyof typeof linkLifetimes;

/** A secret that works once. Only its hash is kept. */
export interface Link {
  readonly secretHash: string;
  readonly purpose: LinkPurpose;
  /** Null where nobody exists yet, as at set-up or sign-up. */
  readonly personId: Id | null;
  /** What using the link proves or needs, such as the address that it was sent to. */
  readonly claims: Readonly<Record<string, string>>;
  readonly expiresAt: Instant;
}
