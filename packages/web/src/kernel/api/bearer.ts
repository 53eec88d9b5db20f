import type { FastifyRequest } from 'fastify';
import type { Site } from '../options.ts';

/** The API never reads cookies, so no other site can make a browser call it. */
export async function authenticateBearer(site: Site, request: FastifyRequest): Promise<void> {
  const secret = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (secret) request.viewer = await site.authenticate(secret);
}
