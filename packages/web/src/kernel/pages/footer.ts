import type { PageContext } from './context.ts';
import type { Offerings } from './offerings.ts';

/** The modules' links at the foot of the page at `here`. A page whose address holds a secret is not passed on. */
export function footerLinks(
  { footer }: Offerings,
  { t, params, path }: PageContext,
  here: string,
): { readonly text: string; readonly href: string }[] {
  const query = params?.secret ? '' : `?back=${encodeURIComponent(here)}`;
  return footer.filter(({ href }) => href !== path).map(({ label, href }) => ({ text: t(label), href: href + query }));
}
