import type { Id } from '@guildhall/domain/kernel';
import { beginFault, type Fault, type FaultReason, scheduleTry, suspect } from '@guildhall/domain/mail';
import { mailBlocked, mailResumed } from '../contracts/mail.ts';
import type { ActorId, JobType } from '../kernel/index.ts';
import { announce } from './announce.ts';
import type { Dependencies } from './dependencies.ts';

export const deliveryJob: JobType<{ id: Id }> = { name: 'mail-delivery' };

export const bulkJob: JobType<Record<string, never>> = { name: 'mail-bulk' };

const settingsId = 'mail';

/** Whether mail may leave. Those that change something join the caller's unit of work. */
export interface Valve {
  state(): Promise<{ readonly paused: boolean; readonly fault: Fault | null }>;
  /** The messages that may be tried now: those that are due but for bulk mail, or during a fault any one, at its time. */
  ready(): Promise<Id[]>;
  wake(ids: readonly Id[]): Promise<void>;
  /** Asks to send one message. A `trial` is the one that is let through during a fault. */
  admit(): Promise<'open' | 'trial' | 'shut'>;
  setPaused(actorId: ActorId, paused: boolean): Promise<void>;
  block(reason: FaultReason, messageId: Id): Promise<void>;
  /** A trial has been accepted, so the fault is over. */
  clear(): Promise<void>;
}

export function createValve({ messages, settings, audit, clock, events, jobs }: Dependencies): Valve {
  const state: Valve['state'] = async () => {
    const { paused = false, fault = null } = (await settings.find(settingsId)) ?? {};
    return { paused, fault: paused ? fault : null };
  };
  const held: Valve['state'] = async () => {
    await settings.hold?.();
    return state();
  };
  const save = (paused: boolean, fault: Fault | null): Promise<unknown> =>
    settings.upsert({ id: settingsId, paused, fault, version: 1 });
  const isTimeToTry = (fault: Fault | null): fault is Fault => fault !== null && fault.nextTryAt <= clock.now();

  const wake: Valve['wake'] = (ids) =>
    jobs.enqueue(
      deliveryJob,
      ids.map((id) => ({ id })),
    );

  const ready: Valve['ready'] = async () => {
    const { paused, fault } = await state();
    if (paused && !isTimeToTry(fault)) return [];
    const due = (await messages.due(clock.now())).filter(({ bulk }) => fault || !bulk).map(({ id }) => id);
    // Another message if there is one, in case the trouble lies with the first.
    return fault ? [due.find((id) => id !== fault.messageId) ?? fault.messageId] : due;
  };

  const setPaused: Valve['setPaused'] = async (actorId, paused) => {
    await settings.hold?.();
    await save(paused, null);
    await audit.record({ actorId, action: paused ? 'mail.paused' : 'mail.resumed', subjectId: settingsId });
    if (paused) return;
    await events.publish(mailResumed, {});
    await wake(await ready());
    await jobs.enqueue(bulkJob, [{}]);
  };

  return {
    state,
    ready,
    wake,
    setPaused,

    async admit() {
      if (!(await state()).paused) return 'open';
      const { paused, fault } = await held();
      if (!isTimeToTry(fault)) return paused ? 'shut' : 'open';
      await save(true, scheduleTry(fault, clock.now()));
      return 'trial';
    },

    async block(reason, messageId) {
      const { paused, fault } = await held();
      if (fault && fault.reason !== reason) await save(true, { ...fault, reason, messageId });
      if (paused) return;
      await save(true, beginFault(reason, messageId, clock.now()));
      await audit.record({ actorId: null, action: 'mail.paused', subjectId: settingsId });
      await events.publish(mailBlocked, { reason });
    },

    async clear() {
      const { fault } = await held();
      if (!fault) return;
      const first = await messages.find(fault.messageId);
      if (first?.state === 'waiting') await announce({ events }, [await messages.update(suspect(first, clock.now()))]);
      await setPaused(null, false);
    },
  };
}
