import type { MessageParams } from '@guildhall/domain/kernel';

/** How one part of the installation is doing. Admins are told when it turns `bad`. */
export interface Finding {
  /** Lasting, and unique on the site. */
  readonly name: string;
  readonly state: 'good' | 'warning' | 'bad';
  /** The key of a message that says what is so, and what to do about it. */
  readonly key: string;
  readonly params?: MessageParams;
}
