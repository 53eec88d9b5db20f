import type { Id } from '@guildhall/domain/kernel';
import { claim, holdBack, isDue, type Message, markRefused, markSent, postpone } from '@guildhall/domain/mail';
import { linkWanted, mailSent } from '../contracts/mail.ts';
import type { Dependencies } from './dependencies.ts';
import type { Delivery, Draft } from './ports.ts';
import { deliveryJob, type Valve } from './valve.ts';

/** Sends one message if it is due. No transaction stays open while the mail server is spoken to. */
export function createDelivery(dependencies: Dependencies, valve: Valve): (id: Id) => Promise<void> {
  const { messages, send, write, clock, events, jobs, unitOfWork } = dependencies;

  async function draftOf({ language, subject, content }: Message): Promise<Draft | undefined> {
    const { paragraphs = [], button } = content ?? {};
    if (!button || 'path' in button) return { language, subject, paragraphs, button };
    const paths: string[] = [];
    await events.publish(linkWanted, { ...button, give: (path) => void paths.push(path) });
    return paths[0] ? { language, subject, paragraphs, button: { label: button.label, path: paths[0] } } : undefined;
  }

  // Of two instances that read it as due, one loses on the version, runs again, and finds it taken.
  const take = (id: Id): Promise<{ message: Message; draft: Draft; isTrial: boolean } | undefined> =>
    unitOfWork(async () => {
      const found = await messages.find(id);
      if (!found || !isDue(found, clock.now())) return undefined;
      const admission = await valve.admit();
      if (admission === 'shut') return undefined;
      const message = await messages.update(claim(found, clock.now()));
      const draft = await draftOf(message);
      if (!draft) await messages.update({ ...message, state: 'discarded', content: null });
      return draft && { message, draft, isTrial: admission === 'trial' };
    });

  const settle = (id: Id, delivery: Delivery, isTrial: boolean): Promise<void> =>
    unitOfWork(async () => {
      const message = await messages.find(id);
      if (message?.state !== 'sending') return;
      if (delivery.outcome === 'sent') {
        await messages.update(markSent(message));
        await events.publish(mailSent, { messageId: id });
        if (isTrial) await valve.clear();
      } else if (delivery.outcome === 'blocked') {
        await valve.block(delivery.reason, id);
        await messages.update(holdBack(message, delivery.error, clock.now()));
      } else if (delivery.outcome === 'refused') await messages.update(markRefused(message, delivery.error));
      else
        await jobs.enqueue(
          deliveryJob,
          [{ id }],
          (await messages.update(postpone(message, delivery.error, clock.now()))).dueAt,
        );
    });

  return async (id) => {
    const taken = send && (await take(id));
    if (!send || !taken) return;
    const delivery = await write(taken.draft).then(
      (written) => send({ ...written, id, address: taken.message.address }),
      (error: Error): Delivery => ({ outcome: 'deferred', error: error.message }),
    );
    await settle(id, delivery, taken.isTrial);
  };
}
