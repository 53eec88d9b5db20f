import type { SegmentsService } from '../contracts/segments.ts';
import type { Sampling } from '../kernel/index.ts';

export async function segmentsSamples(
  { segments }: { readonly segments: SegmentsService },
  { actorId }: Sampling,
): Promise<void> {
  await segments.create(actorId, {
    name: 'Drivers to invite (sample)',
    criteria: { tag: 'driver', signedIn: 'never' },
  });
}
