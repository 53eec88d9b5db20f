import { type Look, type PageContext, view, type WebModule } from '../kernel/index.ts';

export const passkeyAssets: WebModule['assets'] = {
  'passkey.js': [new URL('../../assets/passkey.js', import.meta.url)],
};

const widget = view<{ options: string }>('factors/passkey');

/** Asks the browser for a passkey when the form is sent. Each drawing sets a challenge, and reading a form sets none. */
export async function passkeyField(
  { body }: Pick<PageContext, 'body'>,
  refusal: string | undefined,
  begin: () => Promise<object>,
): Promise<Look> {
  const isDrawn = refusal !== undefined || !('_once' in body);
  return { view: widget({ options: isDrawn ? JSON.stringify(await begin()) : '' }) };
}
