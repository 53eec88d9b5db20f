import { hash, randomBytes } from 'node:crypto';

/** Too long to guess, and safe in a URL. */
export const generateSecret = (): string => randomBytes(32).toString('base64url');

/** Fast and unsalted, which suits generated secrets and not passwords. */
export const digest = (text: string): string => hash('sha256', text, 'base64url');
