import { expectVersion, type Id, InvalidInput, patch, secondsAfter } from '@guildhall/domain/kernel';
import { announce, type Webhook as StoredWebhook } from '@guildhall/domain/webhooks';
import { recordsChanged } from '../contracts/audit.ts';
import {
  newWebhook,
  type Webhook,
  type WebhooksService,
  webhookChanges,
  webhookDeliveryQuery,
} from '../contracts/webhooks.ts';
import { type ActorId, heedEndings, parse } from '../kernel/index.ts';
import { type Dependencies, secretPurpose } from './dependencies.ts';
import { dispatch, dispatchJob, queue } from './dispatch.ts';
import { webhooksEndings } from './endings.ts';

const [hour, day] = [60 * 60, 24 * 60 * 60];

const shown = ({ sealedSecret: _secret, restsUntil: _rest, ...webhook }: StoredWebhook): Webhook => webhook;

export function createWebhooksService(dependencies: Dependencies): WebhooksService {
  const { receivers, deliveries, courier, vault, announced, audit, clock, events, jobs, newId, unitOfWork } =
    dependencies;
  const ago = (seconds: number): string => secondsAfter(clock.now(), -seconds);
  // Receivers often take a token in the path or query, and the log is read by more people than Admins.
  const logged = ({ url, kinds, paused }: StoredWebhook): object => ({ url: courier.originOf(url), kinds, paused });
  const deliverDue = (): Promise<void> => dispatch(dependencies);

  /** A kind that was chosen before may stay while its feature is off. */
  async function expectUsable({ url, kinds = [] }: Partial<Webhook>, chosen: readonly string[] = []): Promise<void> {
    const objection = url && courier.objectionTo(url);
    if (objection) throw new InvalidInput([{ field: 'url', code: `webhook.${objection}` }]);
    const known = [...(await announced()), ...chosen];
    const kind = kinds.find((each) => !known.includes(each));
    if (kind !== undefined) throw new InvalidInput([{ field: 'kinds', code: 'webhook.unknownKind', params: { kind } }]);
  }

  async function wake(actorId: ActorId, id: Id, action: `webhook.${string}`): Promise<void> {
    const webhook = await receivers.get(id);
    if (webhook.restsUntil !== null) await receivers.update({ ...webhook, restsUntil: null });
    await audit.record({ actorId, action, subjectId: id });
    await jobs.enqueue(dispatchJob, [{}]);
  }

  heedEndings(events, webhooksEndings, undefined);
  events.subscribe(recordsChanged, (changes) => queue(dependencies, changes));
  jobs.handle(dispatchJob, deliverDue);
  jobs.every('webhooks-due', 1, deliverDue);
  jobs.every('webhooks-sweep', 60, () => deliveries.purgeBefore(ago(30 * day)));

  return {
    deliverDue,
    kinds: announced,
    all: async () => (await receivers.all()).map(shown),
    get: async (id) => shown(await receivers.get(id)),

    create: (actorId, input) =>
      unitOfWork(async () => {
        const fields = parse(newWebhook, input);
        await expectUsable(fields);
        const secret = courier.newSecret();
        const saved = await receivers.insert({
          ...fields,
          id: newId(),
          sealedSecret: await vault.seal(secretPurpose, secret),
          paused: false,
          restsUntil: null,
          createdAt: clock.now(),
          version: 1,
        });
        await audit.record({ actorId, action: 'webhook.created', subjectId: saved.id, after: logged(saved) });
        return { ...shown(saved), secret };
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(webhookChanges, input);
        const before = await receivers.get(id);
        expectVersion(before, version);
        await expectUsable(changes, before.kinds);
        const after = await receivers.update({ ...patch(before, changes), restsUntil: null });
        await audit.record({
          actorId,
          action: 'webhook.updated',
          subjectId: id,
          before: logged(before),
          after: logged(after),
        });
        return shown(after);
      }),

    renewSecret: (actorId, id) =>
      unitOfWork(async () => {
        const secret = courier.newSecret();
        const sealedSecret = await vault.seal(secretPurpose, secret);
        const saved = await receivers.update({ ...(await receivers.get(id)), sealedSecret });
        await audit.record({ actorId, action: 'webhook.secretRenewed', subjectId: id });
        return { ...shown(saved), secret };
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        const before = logged(await receivers.purge(id));
        await audit.record({ actorId, action: 'webhook.deleted', subjectId: id, before });
      }),

    test: (actorId, id) =>
      unitOfWork(async () => {
        await wake(actorId, id, 'webhook.tested');
        await deliveries.insertMany([
          announce({ id: newId(), webhookId: id, type: 'webhook.test', recordId: id, occurredAt: clock.now() }),
        ]);
      }),

    resend: (actorId, id) =>
      unitOfWork(async () => {
        await wake(actorId, id, 'webhook.resent');
        return deliveries.restart(id, clock.now());
      }),

    deliveries: async (id, query = {}) =>
      deliveries.list({ ...parse(webhookDeliveryQuery, query), webhookId: (await receivers.get(id)).id }),

    exportPersonalData: async (personId) => ({
      events: (await deliveries.about(personId)).map(({ type, occurredAt, state }) => ({ type, occurredAt, state })),
    }),
    erasePersonalData: ({ personId }) => deliveries.purgeAbout(personId),

    async troubled() {
      const troubled: Webhook[] = [];
      for (const webhook of await receivers.all())
        if (!webhook.paused && (await deliveries.hasTrouble(webhook.id, ago(hour), ago(day))))
          troubled.push(shown(webhook));
      return troubled;
    },
  };
}
