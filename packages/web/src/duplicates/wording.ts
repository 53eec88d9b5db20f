import type { twoPeople } from '@guildhall/application/contracts/duplicates';
import type { Label } from '@guildhall/application/kernel';
import type { Actor } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type Reader, speaker } from '../kernel/index.ts';
import type { Services } from './access.ts';

export const wordedPreview = z.object({
  differences: z.array(z.object({ name: z.string(), label: z.string(), survivor: z.string(), duplicate: z.string() })),
  conflicts: z.array(z.string()).describe('Any of them stops the merge.'),
});

/** Both people can then see that their details were read. */
export async function previewFor(
  actor: Actor,
  reader: Reader,
  { duplicates, people }: Services,
  pair: z.input<typeof twoPeople>,
): Promise<z.output<typeof wordedPreview>> {
  const { differences, conflicts } = await duplicates.preview(pair);
  await people.noteStaffViews(actor.id, [pair.survivorId, pair.duplicateId]);
  const speak = await speaker(reader, people, conflicts);
  const say = (label: Label): string => (typeof label === 'string' ? label : speak(label));
  return {
    differences: differences.map(({ name, label, survivor, duplicate }) => ({
      name,
      label: say(label),
      survivor: say(survivor),
      duplicate: say(duplicate),
    })),
    conflicts: conflicts.map(say),
  };
}
