import { type Field, type Reader, view } from '../kernel/index.ts';

const widget = view<{ language: string }>('identity/captcha');

export function captchaField({ language }: Reader): Field {
  return { name: 'captcha', optional: true, view: widget({ language: language === 'es' ? 'es-es' : language }) };
}
