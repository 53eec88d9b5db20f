import { samplePeople } from '../contracts/people.ts';
import type { RegisterService } from '../contracts/register.ts';
import { pick, type Sampling, scatter } from '../kernel/index.ts';

const sizes: readonly string[] = ['S', 'M', 'L', 'XL'];

export async function registerSamples(
  { register }: { readonly register: RegisterService },
  { actorId, take }: Sampling,
): Promise<void> {
  const ids = take(samplePeople);
  const own = { type: 'text', memberEditable: true } as const;
  const size = await register.createField(actorId, {
    ...own,
    name: 'T-shirt size (sample)',
    type: 'choice',
    choices: sizes,
    audience: 'coordinators',
    listed: true,
  });
  await register.createField(actorId, { ...own, name: 'Emergency contact (sample)', audience: 'board' });
  await register.createField(actorId, { ...own, name: 'Medical details (sample)', audience: 'medical' });
  await register.updateMany(
    actorId,
    ids.map((id, index) => ({
      id,
      changes: {
        memberNumber: `SAMPLE-${index + 1}`,
        joinedOn: `${2005 + ((index * 7) % 20)}-0${1 + ((index * 4) % 9)}-${10 + ((index * 11) % 19)}`,
        tags: index % 5 === 0 ? ['driver'] : [],
        values: { [size.id]: scatter(sizes, index) },
      },
    })),
  );
  await register.addNotes(actorId, [{ personId: pick(ids, 0), text: 'Sample data: has a van.' }]);
}
