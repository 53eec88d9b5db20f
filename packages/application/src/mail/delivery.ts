import type { Id } from '@guildhall/domain/kernel';
import {
  claim,
  holdBack,
  isDue,
  type Message,
  markRefused,
  markSent,
  postpone,
  withhold,
} from '@guildhall/domain/mail';
import { mailSent } from '../contracts/mail.ts';
import { byId } from '../kernel/index.ts';
import { announce } from './announce.ts';
import type { Bounces } from './bounces.ts';
import type { Dependencies } from './dependencies.ts';
import { drafterFor } from './drafts.ts';
import type { Delivery, Draft, SendMail } from './ports.ts';
import { openLine } from './server.ts';
import { deliveryJob, type Valve } from './valve.ts';

interface Taken {
  readonly message: Message;
  readonly draft: Draft;
}

interface Attempt {
  readonly id: Id;
  readonly delivery: Delivery;
}

/** Sending has three steps, so that no transaction stays open while the mail server is spoken to. */
export interface Courier {
  /** Claims those that may leave, and withholds the rest. It joins the caller's unit of work, as `settle` does. */
  take(due: readonly Message[]): Promise<Taken[]>;
  hand(send: SendMail, taken: readonly Taken[]): Promise<Attempt[]>;
  settle(attempts: readonly Attempt[]): Promise<void>;
  /** All three, for one message, if it is due. */
  deliver(id: Id): Promise<void>;
}

export function createCourier(dependencies: Dependencies, valve: Valve, bounces: Bounces): Courier {
  const { messages, office, write, clock, events, jobs, unitOfWork } = dependencies;

  const save = (changed: readonly Message[]): Promise<readonly Message[]> =>
    office && changed.length > 1
      ? office.bulk.updateMany(changed)
      : Promise.all(changed.map((each) => messages.update(each)));

  const take: Courier['take'] = async (due) => {
    const claimed = await save(due.map((message) => claim(message, clock.now())));
    const draftOf = await drafterFor(events, bounces, claimed);
    const [taken, withheld]: [Taken[], Message[]] = [[], []];
    for (const message of claimed) {
      const draft = await draftOf(message);
      if (typeof draft === 'string') withheld.push(withhold(message, draft));
      else taken.push({ message, draft });
    }
    await announce(dependencies, await save(withheld));
    return taken;
  };

  const hand: Courier['hand'] = (send, taken) =>
    Promise.all(
      taken.map(async ({ message: { id, address }, draft }) => ({
        id,
        delivery: await write(draft).then(
          (written) => send({ ...written, id, address }),
          (error: Error): Delivery => ({ outcome: 'deferred', error: error.message }),
        ),
      })),
    );

  async function settled(message: Message, delivery: Delivery): Promise<Message> {
    if (delivery.outcome === 'sent') return markSent(message);
    if (delivery.outcome === 'blocked') {
      await valve.block(delivery.reason, message.id);
      return holdBack(message, delivery.error, clock.now());
    }
    if (delivery.outcome === 'deferred') return postpone(message, delivery.error, clock.now());
    if (delivery.ofAddress) await bounces.recordBounce(message.address, delivery.error);
    return markRefused(message, delivery.error);
  }

  const settle: Courier['settle'] = async (attempts) => {
    const stored = byId(await messages.getByIds(attempts.map(({ id }) => id)));
    const changed: Message[] = [];
    for (const { id, delivery } of attempts) {
      const message = stored.get(id);
      if (message?.state === 'sending') changed.push(await settled(message, delivery));
    }
    await announce(dependencies, await save(changed));
    for (const { id, state, dueAt } of changed.filter(({ bulk }) => !bulk)) {
      if (state === 'sent') await events.publish(mailSent, { messageId: id });
      if (state === 'waiting' && dueAt > clock.now()) await jobs.enqueue(deliveryJob, [{ id }], dueAt);
    }
  };

  async function deliverBy(send: SendMail, id: Id): Promise<void> {
    // Of two instances that read it as due, one loses on the version, runs again, and finds it taken.
    const { admission, taken } = await unitOfWork(async () => {
      const found = await messages.find(id);
      const admission = found && isDue(found, clock.now()) ? await valve.admit() : 'shut';
      return { admission, taken: found && admission !== 'shut' ? await take([found]) : [] };
    });
    const [attempt] = await hand(send, taken);
    if (!attempt) return;
    await unitOfWork(async () => {
      await settle([attempt]);
      if (admission === 'trial' && attempt.delivery.outcome === 'sent') await valve.clear();
    });
  }

  return {
    take,
    hand,
    settle,
    async deliver(id) {
      const line = await openLine(dependencies);
      if (line) await deliverBy(line.send, id).finally(line.close);
    },
  };
}
