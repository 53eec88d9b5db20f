import type { FastifyReply } from 'fastify';
import { sendWithETag } from '../conditional.ts';
import type { Download } from './outcome.ts';

export function sendFile(reply: FastifyReply, { type, name, content, isPublic }: Download['file']): FastifyReply {
  reply.type(type);
  if (name) {
    const encoded = encodeURIComponent(name.toWellFormed()).replace(/['()*]/g, '_');
    reply.header('content-disposition', `attachment; filename*=UTF-8''${encoded}`);
  }
  return isPublic ? sendWithETag(reply.request, reply, content) : reply.send(content);
}
