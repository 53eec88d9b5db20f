import { type Look, type Reader, view } from '../kernel/index.ts';

const widget = view<{ language: string }>('identity/captcha');

export function captchaField({ language }: Reader): Look {
  return { optional: true, view: widget({ language: language === 'es' ? 'es-es' : language }) };
}
