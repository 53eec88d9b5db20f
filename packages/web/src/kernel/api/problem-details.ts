import { STATUS_CODES } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { catalogue } from '../language/catalogue.ts';
import { acceptedLanguage } from '../language/negotiation.ts';
import type { Problem } from '../problems.ts';

/** RFC 9457. */
export const problemDetails = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string().describe('Stable, so a program can act on it.'),
  detail: z.string().describe('For people, in the language of `Accept-Language`.'),
  errors: z.array(z.object({ field: z.string(), code: z.string(), detail: z.string() })),
  requestId: z.string(),
});

export function presentAsJson(
  { status, code, params, issues }: Problem,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  const { t } = catalogue[acceptedLanguage(request)];
  const details: z.output<typeof problemDetails> = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    code,
    detail: t(code, params),
    errors: issues.map((issue) => ({ field: issue.field, code: issue.code, detail: t(issue.code, issue.params) })),
    requestId: request.id,
  };
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  return reply.type('application/problem+json; charset=utf-8').send(JSON.stringify(details));
}
