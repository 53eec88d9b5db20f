/** The first four follow each other. `restricted` is a member who has let a document's grace period run out. */
export const standings = [
  'profile',
  'consents',
  'ready',
  'review',
  'member',
  'restricted',
  'declined',
  'suspended',
] as const;
export type Standing = (typeof standings)[number];

export interface Facts {
  readonly active: boolean;
  readonly admission: 'new' | 'waiting' | 'admitted' | 'declined';
  readonly profileComplete: boolean;
  readonly consentsSigned: boolean;
  readonly restricted: boolean;
}

/** Derived each time and never stored, so it cannot disagree with the facts. */
export function standingOf({ active, admission, profileComplete, consentsSigned, restricted }: Facts): Standing {
  if (!active) return 'suspended';
  if (admission === 'admitted') return restricted ? 'restricted' : 'member';
  if (admission === 'declined') return 'declined';
  if (!profileComplete) return 'profile';
  if (!consentsSigned) return 'consents';
  return admission === 'new' ? 'ready' : 'review';
}

/** Enough for a reviewer to know who is asking. */
export function isComplete(profile: { readonly city: string | null; readonly bio: string | null }): boolean {
  return Boolean(profile.city && profile.bio);
}
