import { type Instant, type MessageParams, RuleViolation } from '@guildhall/domain/kernel';
import { hasRoom, isOverdue, reserveBytes } from '@guildhall/domain/operations';
import type { Arrival } from '../contracts/operations.ts';
import type { Finding } from '../kernel/index.ts';
import type { Machine, Shelf } from './ports.ts';

const about =
  (name: string) =>
  (state: Finding['state'], code: string, params?: MessageParams): Finding => ({
    name,
    state,
    key: `check.${name}.${code}`,
    params,
  });

export async function checkBackups(shelf: Shelf | undefined, now: Instant): Promise<Finding> {
  const finding = about('backup');
  if (!shelf) return finding('warning', 'off');
  try {
    const [last] = await shelf.list();
    if (!hasRoom(await shelf.freeBytes(), last)) return finding('bad', 'noRoom');
    if (!last) return finding('warning', 'none');
    const hours = Math.floor((Date.parse(now) - Date.parse(last.madeAt)) / 3_600_000);
    return isOverdue(last, now) ? finding('bad', 'overdue', { hours }) : finding('good', 'good', { hours });
  } catch (error) {
    if (!(error instanceof RuleViolation)) throw error;
    return finding('bad', 'failed', error.params);
  }
}

export async function checkDisk(machine: Machine): Promise<Finding[]> {
  const free = await machine.freeBytes();
  if (free === undefined) return [];
  const params = { megabytes: Math.floor(free / 1e6) };
  if (free >= 4 * reserveBytes) return [about('disk')('good', 'good', params)];
  return [about('disk')(free < reserveBytes ? 'bad' : 'warning', 'low', params)];
}

export async function checkJobs(machine: Machine): Promise<Finding> {
  const names = await machine.failedJobs();
  return names.length > 0 ? about('jobs')('bad', 'failed', { names: names.join(', ') }) : about('jobs')('good', 'good');
}

const isLoopback = (host: string): boolean => /^(localhost|(::ffff:)?127\.[\d.]+|\[?::1\]?)$/.test(host);

export function checkAddress({ baseUrl, trustsProxy }: Machine, arrival?: Arrival): Finding {
  const [finding, { protocol, hostname, origin: url }] = [about('address'), baseUrl()];
  const asked = arrival?.host?.toLowerCase().replace(/:\d+$/, '');
  // A proxy that passes no host on names the site by its loopback address.
  if (asked && asked !== hostname && !isLoopback(asked)) return finding('bad', 'otherHost', { url, host: asked });
  if (isLoopback(hostname) && protocol === 'http:') return finding('warning', 'local', { url });
  if (protocol === 'http:') return finding('bad', 'plain', { url });
  if (trustsProxy === false) return finding('bad', 'untrusted');
  const isBlind = arrival && isLoopback(arrival.address) && !isLoopback(hostname);
  return isBlind ? finding('warning', 'notForwarded') : finding('good', 'good', { url });
}
