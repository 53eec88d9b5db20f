import type { Actor } from '@guildhall/domain/kernel';

/** The menu has one line for each, however many domains there are. Its entries are the tabs above their pages. */
export const menuGroups = [
  'home',
  'event',
  'work',
  'people',
  'messages',
  'requests',
  'money',
  'shop',
  'manage',
  'account',
] as const;

export interface MenuEntry {
  readonly group: (typeof menuGroups)[number];
  readonly order: number;
  readonly label: string;
  readonly icon: string;
  readonly href: string;
  /** By default, every member sees the entry. */
  readonly visible?: (actor: Actor) => boolean | Promise<boolean>;
  /** Shows the entry to those who are not admitted, too. */
  readonly ownThings?: true;
  /** Also offers it in the header that visitors see before they sign in: always, or when this says so. */
  readonly public?: true | (() => Promise<boolean>);
  /** A number for a badge. It is asked on every page, so it must be cheap. */
  readonly count?: (actor: Actor) => Promise<number>;
}

/** A line of the checklist that a new site shows its Admins. */
export interface FirstStep {
  readonly order: number;
  readonly label: string;
  readonly href: string;
  /** It is asked on each visit to the home page, so it must be cheap. */
  isDone(actor: Actor): Promise<boolean>;
}
