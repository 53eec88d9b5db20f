import { anyone } from '../access.ts';
import { isLanguage } from '../language/negotiation.ts';
import { textOf } from './context.ts';
import { type PageRoute, page } from './route.ts';

export const themes = ['auto', 'light', 'dark'] as const;

/** Each in its own language, since whoever needs the switch cannot read the current one. */
export const languageNames = { en: 'English', es: 'Español', tr: 'Türkçe' } as const;

/** A link rather than a form: it changes nothing on the server, and public pages then need no CSRF token. */
export const preferences: PageRoute = page('/preferences', anyone, async ({ query, back = '/' }) => {
  const language = textOf(query, 'language');
  const theme = themes.find((each) => each === textOf(query, 'theme'));
  return { to: back, cookies: { ...(isLanguage(language) && { language }), ...(theme && { theme }) } };
});
