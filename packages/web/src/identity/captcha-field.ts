import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Look, type Reader, view, type WebModule } from '../kernel/index.ts';

const locate = createRequire(import.meta.url).resolve;

// The widget's ES module is taken, because its CommonJS build adds a style element, which the CSP forbids.
const altcha = (path: string): string => join(dirname(locate('altcha/external')), '..', path);

export const captchaAssets: WebModule['assets'] = {
  'altcha.css': [locate('altcha/altcha.css')],
  'altcha.js': [
    ...['external/altcha.min.js', 'i18n/es-es.umd.cjs', 'i18n/tr.umd.cjs'].map(altcha),
    new URL('../../assets/captcha.js', import.meta.url),
  ],
  'altcha-worker.js': [altcha('workers/pbkdf2.js')],
};

const widget = view<{ language: string }>('identity/captcha');

export function captchaField({ language }: Reader): Look {
  return { optional: true, view: widget({ language: language === 'es' ? 'es-es' : language }) };
}
