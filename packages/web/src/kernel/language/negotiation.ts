import { type Language, languages } from '@guildhall/application/kernel';
import type { FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';

export function isLanguage(code: unknown): code is Language {
  return languages.includes(code as Language);
}

export function acceptedLanguage(request: FastifyRequest): Language {
  const best = request.headers['accept-language'] && new Negotiator(request).language([...languages]);
  return isLanguage(best) ? best : 'en';
}
