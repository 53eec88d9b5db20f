import { type Clock, Forbidden } from '@guildhall/application/kernel';
import { type Actor, secondsAfter } from '@guildhall/domain/kernel';
import type { FastifyRequest } from 'fastify';
import { type Access, factorRequired, type Params, SwitchedOff, signInStale, Unauthenticated } from './access.ts';
import type { Site } from './options.ts';

export async function expectOn(site: Site, part: string): Promise<void> {
  if ((await site.switchedOff()).has(part)) throw new SwitchedOff();
}

export function expectSignIn({ viewer, method }: FastifyRequest, access: Access): void {
  if (!viewer) {
    if (access.needsSignIn) throw new Unauthenticated();
    return;
  }
  if (viewer.readOnly && method !== 'GET' && method !== 'HEAD') throw new Forbidden('error.readOnlyToken');
  if (viewer.lacksFactor && !access.beforeFactor) throw new Forbidden(factorRequired);
}

/** A form opens for ten minutes after signing in, and is taken for thirty, so that nothing typed is lost. */
export function expectFresh({ viewer, method, url }: FastifyRequest, clock: Clock): void {
  // A program cannot be asked. A cookie that is sent to the API as a token is no program.
  if (url.startsWith('/api/') && !viewer?.inBrowser) return;
  const lapsesAt = viewer?.signedInAt && secondsAfter(viewer.signedInAt, (method === 'GET' ? 10 : 30) * 60);
  if (!lapsesAt || lapsesAt <= clock.now()) throw new Forbidden(signInStale);
}

/** Runs a route's access check, and gives the record that it loaded. */
export async function admit(request: FastifyRequest, access: Access, clock: Clock): Promise<unknown> {
  expectSignIn(request, access);
  const subject = await access.admit(request.viewer?.actor as Actor, request.params as Params);
  if (access.needsFreshSignIn) expectFresh(request, clock);
  return subject;
}
