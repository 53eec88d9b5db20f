import type { Message } from '@guildhall/domain/mail';
import { bulkMailChanged } from '../contracts/mail.ts';
import type { Kernel } from '../kernel/index.ts';

/** Tells whoever queued bulk mail what has become of it. */
export async function announce({ events }: Pick<Kernel, 'events'>, changed: readonly Message[]): Promise<void> {
  const messages = changed.filter(({ bulk }) => bulk).map(({ id, state }) => ({ id, state }));
  if (messages.length > 0) await events.publish(bulkMailChanged, { messages });
}
