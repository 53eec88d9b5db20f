import type { Actor } from '@guildhall/domain/kernel';
import type { FastifyRequest } from 'fastify';
import { type Access, type Params, SwitchedOff, Unauthenticated } from './access.ts';
import type { Site } from './options.ts';

export async function expectOn(site: Site, part: string): Promise<void> {
  if ((await site.switchedOff()).has(part)) throw new SwitchedOff();
}

export function expectSignIn(request: FastifyRequest, access: Access): void {
  if (access.needsSignIn && !request.viewer) throw new Unauthenticated();
}

/** Runs a route's access check, and gives the record that it loaded. */
export function admit(request: FastifyRequest, access: Access): unknown {
  expectSignIn(request, access);
  return access.admit(request.viewer?.actor as Actor, request.params as Params);
}
