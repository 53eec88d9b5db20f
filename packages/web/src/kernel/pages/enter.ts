import type { SignIn } from '@guildhall/application/kernel';
import type { PageContext } from './context.ts';
import type { Redirect } from './outcome.ts';

/** Where a sign-in leads: in, or to the second factor that it awaits. */
export function enter({ back = '/' }: Pick<PageContext, 'back'>, { secret, awaitsFactor }: SignIn): Redirect {
  return awaitsFactor
    ? { to: `/sign-in/code?back=${encodeURIComponent(back)}`, cookies: { pending: secret } }
    : { to: back, cookies: { session: secret, pending: null } };
}
