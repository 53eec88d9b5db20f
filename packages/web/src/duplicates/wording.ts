import type { MergePreview } from '@guildhall/application/contracts/duplicates';
import type { Label } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type Reader, speaker } from '../kernel/index.ts';
import type { Services } from './access.ts';

export const wordedPreview = z.object({
  differences: z.array(z.object({ name: z.string(), label: z.string(), survivor: z.string(), duplicate: z.string() })),
  conflicts: z.array(z.string()).describe('Any of them stops the merge.'),
});

export async function worded(
  reader: Reader,
  { people }: Services,
  { differences, conflicts }: MergePreview,
): Promise<z.output<typeof wordedPreview>> {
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
