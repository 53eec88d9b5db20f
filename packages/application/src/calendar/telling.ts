import type { Entry, Occurrence } from '@guildhall/domain/calendar';
import type { Id, Phrase } from '@guildhall/domain/kernel';
import type { Dependencies } from './dependencies.ts';

export const phraseOf = (key: string, { title, timeZone }: Entry, occurrence: Occurrence): Phrase => ({
  key,
  params: {
    title,
    when: occurrence.allDay ? { date: occurrence.startsOn } : { instant: occurrence.startsAt, timeZone },
  },
});

export async function tell(
  { notifications }: Dependencies,
  recipientIds: readonly Id[],
  message: Phrase,
  path: string,
): Promise<void> {
  if (recipientIds.length === 0) return;
  await notifications.broadcast({
    recipientIds,
    kind: 'calendar',
    message: () => message,
    paragraphs: [message],
    path,
  });
}

/** Each person hears once, about the first of the occurrences that they meant to come to. */
export async function tellInterested(
  dependencies: Dependencies,
  key: string,
  entry: Entry,
  changed: readonly Occurrence[],
  path?: string,
): Promise<void> {
  const { answers, clock } = dependencies;
  const coming = changed
    .filter(({ endsAt }) => endsAt > clock.now())
    .sort((a, b) => a.startsAt.localeCompare(b.startsAt));
  const interested = await answers.interestedIn(coming.map(({ id }) => id));
  const told = new Set<Id>();
  for (const occurrence of coming) {
    const personIds = interested.flatMap(({ occurrenceId, personId }) =>
      occurrenceId === occurrence.id && !told.has(personId) ? personId : [],
    );
    for (const id of personIds) told.add(id);
    await tell(dependencies, personIds, phraseOf(key, entry, occurrence), path ?? `/calendar/${occurrence.id}`);
  }
}
