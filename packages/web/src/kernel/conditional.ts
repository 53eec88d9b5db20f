import { hash } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** For what is the same for every visitor: it may be kept, and is sent again only if it has changed. */
export function sendWithETag(request: FastifyRequest, reply: FastifyReply, body: string | Uint8Array): FastifyReply {
  const etag = `"${hash('sha1', body, 'base64url')}"`;
  reply.header('etag', etag).header('cache-control', 'no-cache');
  return request.headers['if-none-match']?.includes(etag) ? reply.code(304).send() : reply.send(body);
}
