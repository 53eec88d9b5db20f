import { createHmac, randomBytes } from 'node:crypto';
import { isIP } from 'node:net';
import type { Courier } from '@guildhall/application/webhooks';
import type { Instant } from '@guildhall/domain/kernel';
import type { Answer, Delivery } from '@guildhall/domain/webhooks';
import { isPublic, PrivateAddress, publicLookup } from './public-addresses.ts';

const secretPrefix = 'whsec_';

/** In the Standard Webhooks format. */
function signed(
  secret: string,
  { id, type, recordId, occurredAt }: Delivery,
  now: Instant,
): { body: string; headers: Record<string, string> } {
  const body = JSON.stringify({ type, timestamp: occurredAt, data: { id: recordId } });
  const timestamp = String(Math.floor(Date.parse(now) / 1000));
  const key = Buffer.from(secret.slice(secretPrefix.length), 'base64');
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Guildhall',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`,
  };
  return { body, headers };
}

/** It follows no redirect and reads no body, so a receiver can lead it nowhere and show an Admin nothing. */
export function httpCourier(allowsPrivate: boolean, patienceMilliseconds: number = 15_000): Courier {
  const objectionTo: Courier['objectionTo'] = (address) => {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return 'notAnAddress';
    if (allowsPrivate) return undefined;
    const host = url.hostname.replace(/^\[|\]$/g, '');
    if (isIP(host) && !isPublic(host)) return 'privateAddress';
    return url.protocol === 'https:' ? undefined : 'notSecure';
  };

  return {
    objectionTo,
    originOf: (url) => new URL(url).origin,
    newSecret: () => secretPrefix + randomBytes(32).toString('base64'),

    async send(url, secret, delivery, now): Promise<Answer> {
      // The operator may have withdrawn their leave since it was saved.
      if (objectionTo(url)) return { silence: 'privateAddress' };
      const { Agent, request } = await import('undici');
      const dispatcher = new Agent({ connect: allowsPrivate ? {} : { lookup: publicLookup } });
      const signal = AbortSignal.timeout(patienceMilliseconds);
      try {
        const { statusCode, body } = await request(url, {
          method: 'POST',
          dispatcher,
          signal,
          ...signed(secret, delivery, now),
        });
        body.on('error', () => {}).destroy();
        return { status: statusCode };
      } catch (error) {
        return {
          silence: error instanceof PrivateAddress ? 'privateAddress' : signal.aborted ? 'timeout' : 'unreachable',
        };
      } finally {
        await dispatcher.destroy();
      }
    },
  };
}
