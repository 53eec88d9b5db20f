import { hasExpired } from '@guildhall/domain/identity';
import type { Dependencies } from './dependencies.ts';
import { linkBox } from './link-box.ts';

// Each puzzle has a key of its own, kept as a link that works once. Instances then need no shared secret, and a
// solution cannot be replayed.

export async function createPuzzle(dependencies: Dependencies): Promise<Record<string, unknown>> {
  const key = dependencies.secrets.generate();
  const { secret } = await linkBox(dependencies).issue('captcha', null, { key });
  return dependencies.captcha.create(secret, key);
}

/** Call it outside a unit of work, so that a failure later on does not bring the solution back to life. */
export function captchaCheck({
  captcha,
  links,
  secrets,
  clock,
}: Dependencies): (solution: string | undefined) => Promise<boolean> {
  return async (solution = '') => {
    const id = captcha.idOf(solution);
    const link = id === undefined ? undefined : await links.take(secrets.digest(id));
    return (
      link?.purpose === 'captcha' && !hasExpired(link, clock.now()) && captcha.verify(solution, link.claims.key ?? '')
    );
  };
}
