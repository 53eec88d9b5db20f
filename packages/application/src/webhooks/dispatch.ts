import type { Id } from '@guildhall/domain/kernel';
import {
  type Answer,
  announce,
  claim,
  type Delivery,
  isGone,
  isListening,
  rest,
  settle,
  type Webhook,
} from '@guildhall/domain/webhooks';
import type { RecordChange } from '../contracts/audit.ts';
import type { JobType } from '../kernel/index.ts';
import { type Dependencies, secretPurpose } from './dependencies.ts';

export const dispatchJob: JobType<object> = { name: 'webhooks-dispatch' };

const [atOnce, roundsInTurn] = [10, 50];

/** Joins the unit of work of the changes, so an event exists only if its change does. */
export async function queue(
  { receivers, deliveries, jobs, newId }: Dependencies,
  changes: readonly RecordChange[],
): Promise<void> {
  const wanted = (await receivers.all()).flatMap(({ id: webhookId, kinds }) =>
    changes
      .filter(({ kind }) => kinds.includes(kind))
      .map(({ kind, effect, id, at }) =>
        announce({ id: newId(), webhookId, type: `${kind}.${effect}`, recordId: id, occurredAt: at }),
      ),
  );
  if (wanted.length === 0) return;
  await deliveries.insertMany(wanted);
  await jobs.enqueue(dispatchJob, [{}]);
}

async function record(
  { receivers, deliveries, audit, clock }: Dependencies,
  webhookId: Id,
  answers: ReadonlyMap<Id, Answer>,
): Promise<void> {
  const now = clock.now();
  const sent = await deliveries.getByIds([...answers.keys()]);
  await deliveries.updateMany(sent.map((each) => settle(each, answers.get(each.id) as Answer, now)));
  const webhook = await receivers.find(webhookId);
  if (!webhook) return;
  if ([...answers.values()].some(isGone)) {
    await receivers.update({ ...webhook, paused: true });
    await audit.record({ actorId: null, action: 'webhook.refused', subjectId: webhookId });
  } else if ([...answers.values()].every((answer) => 'silence' in answer)) await receivers.update(rest(webhook, now));
}

/** Claims, sends and records in three steps, so that no transaction waits for a receiver. Says whether more may be due. */
async function sendRound(dependencies: Dependencies, webhook: Webhook): Promise<boolean> {
  const { deliveries, courier, vault, clock, unitOfWork } = dependencies;
  const claimed = await unitOfWork(async () => {
    const due = await deliveries.lockDue(webhook.id, clock.now(), atOnce);
    return deliveries.updateMany(due.map((each) => claim(each, clock.now())));
  });
  if (claimed.length === 0) return false;
  const secret = await vault.open(secretPurpose, webhook.sealedSecret);
  const send = async (delivery: Delivery): Promise<[Id, Answer]> => [
    delivery.id,
    secret ? await courier.send(webhook.url, secret, delivery, clock.now()) : { silence: 'noSecret' },
  ];
  const answers = new Map(await Promise.all(claimed.map(send)));
  await unitOfWork(() => record(dependencies, webhook.id, answers));
  return claimed.length === atOnce;
}

/** A long backlog goes on in another job, so that other work gets its turn. */
export async function dispatch(dependencies: Dependencies): Promise<void> {
  const { receivers, jobs, clock } = dependencies;
  async function drain({ id }: Webhook): Promise<void> {
    for (let round = 0; round < roundsInTurn; round++) {
      const webhook = await receivers.find(id);
      if (!webhook || !isListening(webhook, clock.now()) || !(await sendRound(dependencies, webhook))) return;
    }
    await jobs.enqueue(dispatchJob, [{}]);
  }
  await Promise.all((await receivers.all()).map(drain));
}
