import { expectVersion, type Id, InvalidInput, RuleViolation } from '@guildhall/domain/kernel';
import {
  expectUnsent,
  isDue,
  type Mailing,
  schedule,
  send,
  stop,
  subjectFor,
  unschedule,
} from '@guildhall/domain/messages';
import { bodiesWanted, bulkMailChanged } from '../contracts/mail.ts';
import { dispatch, type MessagesService } from '../contracts/messages.ts';
import { hasAddress } from '../contracts/people.ts';
import { type ActorId, byText, parse } from '../kernel/index.ts';
import { expectRecipients } from './addressees.ts';
import { copiesFor, verbatim } from './copies.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<MessagesService, 'sendTest' | 'send' | 'unschedule' | 'stop' | 'sendDue'>;

const maker = 'messages';

export function sendingUseCases(dependencies: Dependencies): UseCases {
  const { mailings, deliveries, audit, mail, notifications, people, clock, events, newId, unitOfWork } = dependencies;

  async function sendNow(actorId: ActorId, unsent: Mailing): Promise<Mailing> {
    const mailing = await mailings.update(send(unsent, clock.now()));
    const { id, authorId, category } = mailing;
    const reached = await notifications.broadcast({
      recipientIds: await expectRecipients(dependencies, unsent),
      kind: category,
      message: ({ name }) => verbatim(subjectFor(mailing, name)),
      path: `/messages/${id}/read`,
      body: { maker, reference: id },
      paragraphs: [{ key: 'mailing.sentBy', params: { author: { person: authorId } } }],
      replyToId: authorId,
    });
    const queued = reached.filter(({ messageId }) => messageId !== null).length;
    if (queued === 0 && !reached.some(({ inInbox }) => inInbox)) throw new RuleViolation('mailing.reachesNobody');

    await deliveries.insertMany(
      reached.toSorted(byText(({ name }) => name, 'en')).map(({ personId, byMail, inInbox, messageId }, position) => ({
        id: newId(),
        mailingId: id,
        personId,
        position,
        outcome: byMail === 'reachable' ? 'waiting' : byMail,
        inInbox,
        letterId: messageId,
      })),
    );
    const facts = { audience: mailing.audience, queued: String(queued), skipped: String(reached.length - queued) };
    await audit.record({ actorId, action: 'mailing.sent', subjectId: id, facts });
    return mailing;
  }

  async function withdraw(actorId: ActorId, mailing: Mailing): Promise<Mailing> {
    const draft = await mailings.update(unschedule(mailing));
    await audit.record({ actorId, action: 'mailing.unscheduled', subjectId: mailing.id });
    return draft;
  }

  async function giveBack(mailing: Mailing): Promise<void> {
    await withdraw(null, mailing);
    await notifications.notify({
      actorId: null,
      recipientIds: [mailing.authorId],
      kind: 'requests',
      message: { key: 'mailing.notSent', params: { subject: mailing.subject } },
      path: `/messages/${mailing.id}`,
    });
  }

  /** Its author, or another instance, may have got there first. */
  const ifStillDue = (id: Id, work: (mailing: Mailing) => Promise<unknown>): Promise<void> =>
    unitOfWork(async () => {
      const mailing = await mailings.find(id);
      if (mailing && isDue(mailing, clock.now())) await work(mailing);
    });

  events.subscribe(bodiesWanted, async (wanted) => {
    const mailing = wanted.maker === maker && (await mailings.find(wanted.reference));
    // The outbox discards what gets no body, so this also stops a mail that is being tried again.
    if (!mailing || mailing.stoppedAt !== null) return;
    for (const [personId, copy] of await copiesFor(dependencies, mailing, wanted.personIds))
      wanted.give(personId, copy);
  });

  events.subscribe(bulkMailChanged, async ({ messages }) => {
    for (const state of new Set(messages.map((each) => each.state))) {
      const letterIds = messages.flatMap((each) => (each.state === state ? each.id : []));
      await deliveries.settle(letterIds, state === 'sending' ? 'waiting' : state);
    }
  });

  return {
    unschedule: (actorId, id) => unitOfWork(async () => withdraw(actorId, await mailings.lock(id))),

    stop: (actorId, id) =>
      unitOfWork(async () => {
        const mailing = await mailings.lock(id);
        const waiting = await deliveries.discardWaiting(id);
        const stopped = await mailings.update(stop(mailing, waiting, clock.now()));
        await audit.record({ actorId, action: 'mailing.stopped', subjectId: id, facts: { waiting: String(waiting) } });
        return stopped;
      }),

    sendTest: (id) =>
      unitOfWork(async () => {
        const mailing = await mailings.get(id);
        expectUnsent(mailing);
        const to = await people.get(mailing.authorId);
        if (!hasAddress(to)) throw new RuleViolation('mailing.noOwnAddress');
        const subject = { key: 'mailing.testSubject', params: { subject: subjectFor(mailing, to.name) } };
        await mail.queue([{ to, subject, paragraphs: [], body: { maker, reference: id } }]);
      }),

    send: (actorId, id, input = {}) =>
      unitOfWork(async () => {
        const { sendAt, version } = parse(dispatch, input);
        const mailing = await mailings.lock(id);
        expectVersion(mailing, version);
        if (!sendAt) return sendNow(actorId, mailing);
        const scheduled = await mailings.update(schedule(mailing, sendAt, clock.now()));
        await expectRecipients(dependencies, mailing);
        await audit.record({ actorId, action: 'mailing.scheduled', subjectId: id, facts: { sendAt } });
        return scheduled;
      }),

    async sendDue() {
      for (const { id } of await mailings.due(clock.now())) {
        try {
          await ifStillDue(id, (mailing) => sendNow(mailing.authorId, mailing));
        } catch (error) {
          if (!(error instanceof RuleViolation || error instanceof InvalidInput)) throw error;
          await ifStillDue(id, giveBack);
        }
      }
    },
  };
}
