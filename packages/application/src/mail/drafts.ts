import type { Id } from '@guildhall/domain/kernel';
import { hasSecretLink, isBlocked, type Message, type withhold } from '@guildhall/domain/mail';
import { type Body, bodiesWanted, linkWanted, optOutsWanted } from '../contracts/mail.ts';
import type { Events } from '../kernel/index.ts';
import type { Bounces } from './bounces.ts';
import type { Draft } from './ports.ts';

type Withheld = Parameters<typeof withhold>[1];

/** The recipients of the messages, by some part of their content. */
function recipientsBy(batch: readonly Message[], keyOf: (message: Message) => string | undefined): [string, Id[]][] {
  return [...new Set(batch.flatMap((message) => keyOf(message) ?? []))].map((key) => [
    key,
    batch.flatMap((message) => (keyOf(message) === key ? (message.personId ?? []) : [])),
  ]);
}

const bodyKey = ({ content }: Message): string | undefined =>
  content?.body && JSON.stringify([content.body.maker, content.body.reference]);

/** Asks, once for a batch, all that is left to the last moment. Gives each message's draft, or why it must not leave. */
export async function drafterFor(
  events: Events,
  { bouncesOf }: Bounces,
  batch: readonly Message[],
): Promise<(message: Message) => Promise<Draft | Withheld>> {
  const blocked = (await bouncesOf(batch.map(({ address }) => address))).filter(isBlocked);
  const optedOut: string[] = [];
  const bodies: { readonly key: string; readonly personId: Id; readonly body: Body }[] = [];
  for (const [list, personIds] of recipientsBy(batch, ({ content }) => content?.list?.name)) {
    const give = (ids: readonly Id[]): void => void optedOut.push(...ids.map((id) => list + id));
    await events.publish(optOutsWanted, { list, personIds, give });
  }
  for (const [key, personIds] of recipientsBy(batch, bodyKey)) {
    const [maker, reference] = JSON.parse(key) as [string, string];
    const give = (personId: Id, body: Body): void => void bodies.push({ key, personId, body });
    await events.publish(bodiesWanted, { maker, reference, personIds, give });
  }

  return async (message) => {
    const { language, subject, personId, address, content } = message;
    const { paragraphs = [], button, list, replyToId } = content ?? {};
    if (list && optedOut.includes(list.name + personId)) return 'optedOut';
    if (!hasSecretLink(message) && blocked.some((each) => each.address === address.toLowerCase())) return 'suppressed';
    const body = bodies.find((each) => each.key === bodyKey(message) && each.personId === personId)?.body;
    if (content?.body && !body) return 'discarded';
    const draft = { language, subject, paragraphs, body, replyToId, unsubscribePath: list?.path };
    if (!button || 'path' in button) return { ...draft, button };
    const paths: string[] = [];
    await events.publish(linkWanted, { ...button, give: (path) => void paths.push(path) });
    return paths[0] ? { ...draft, button: { label: button.label, path: paths[0] } } : 'discarded';
  };
}
