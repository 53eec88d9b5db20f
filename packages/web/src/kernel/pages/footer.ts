import type { WebModule } from '../module.ts';
import type { PageContext } from './context.ts';

/** The modules' links at the foot of the page at `here`. A page whose address holds a secret is not passed on. */
export function footerLinks(
  modules: readonly WebModule[],
  { t, params, path }: PageContext,
  here: string,
): { readonly text: string; readonly href: string }[] {
  const query = params?.secret ? '' : `?back=${encodeURIComponent(here)}`;
  return modules
    .flatMap(({ footer = [] }) => footer)
    .filter(({ href }) => href !== path)
    .map(({ label, href }) => ({ text: t(label), href: href + query }));
}
