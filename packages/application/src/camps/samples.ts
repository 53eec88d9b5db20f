import type { CampsService } from '../contracts/camps.ts';
import { samplePeople } from '../contracts/people.ts';
import { pick, type Sampling } from '../kernel/index.ts';

const outline = [
  { name: 'Tea House', offers: 'Tea and a quiet corner, all day.', moves: ['approve'] },
  { name: 'Bicycle Clinic', offers: 'We mend punctures and lend tools.', moves: ['approve', 'fill'] },
  { name: 'Night Sky', offers: 'Telescopes and stories after dark.', moves: [] },
] as const;

export async function campsSamples(
  { camps }: { readonly camps: CampsService },
  { actorId, take }: Sampling,
): Promise<void> {
  const personIds = take(samplePeople);
  const [year] = await camps.openYears();
  if (year === undefined) return;
  for (const [index, { name, offers, moves }] of outline.entries()) {
    const { id } = await camps.register(actorId, pick(personIds, index), {
      name: `${name} (sample)`,
      description: `${offers} This camp is sample data.`,
    });
    const season = await camps.applyForSeason(actorId, id, { year, size: 12 + 6 * index, needs: 'Shade and water.' });
    for (const move of moves) await camps.moveSeason(actorId, season.id, move);
  }
}
