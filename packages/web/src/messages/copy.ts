import type { Id } from '@guildhall/domain/kernel';
import { prose, type Reader, speaker, type View } from '../kernel/index.ts';
import type { Services } from './access.ts';

/** A message with one person's name and shifts in it. */
export async function readCopy(
  { messages, people }: Services,
  reader: Reader,
  id: Id,
  personId: Id,
): Promise<{ readonly subject: string; readonly text: string; readonly view: View }> {
  const { subject, markdown, values } = await messages.copyFor(id, personId);
  const say = await speaker(reader, people, Object.values(values).flat());
  const said = Object.entries(values).map(([name, lines]) => [name, lines.map(say).join('\n')]);
  return { subject, ...(await prose({ source: markdown, values: Object.fromEntries(said) })) };
}
