import { RuleViolation } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { newPerson, PeopleService } from '../contracts/people.ts';
import { sampleAddress, samplePeople } from '../contracts/people.ts';
import { pick, type Sampling, scatter } from '../kernel/index.ts';

// The lengths of the lists have no common factor, so every combination comes up before one repeats.
const givenNames: readonly string[] = [
  'Ana Tom Işık Çağla Íñigo Mei Omar Zoë Lars Priya Şule Noah Lucía Kofi Ömer Ingrid Mateo Yuki Amara Emre Nora Álvaro',
  'Hana Bea Dmitri Farah Gus Jonas Keira Leila Marek Nadia Oskar Paula Quentin Rosa Sven Tariq Uma Víctor Wanjiru Ximena',
  'Yusuf Carmen Deniz Elif Felix Greta Hugo Chidi Rafael Selin Bruno',
].flatMap((line) => line.split(' '));
const familyNames: readonly string[] = 'Sample Ejemplo Örnek Example Muestra Deneme Demo Prueba Placeholder'.split(' ');
const cities: readonly string[] = 'Madrid İzmir Leeds Málaga Ankara Berlin Çanakkale'.split(' ');
const spoken: readonly string[][] = [['en'], ['es', 'en'], ['tr', 'en'], ['es'], ['de', 'en', 'tr']];
const bios: readonly string[] = [
  'Happiest behind the tea urn.',
  'New in town, and free most weekends.',
  'Mends bicycles and most other things.',
  'Came for one evening, years ago.',
  'Sings alto and grows tomatoes.',
  'Good with spreadsheets, bad with ladders.',
];

/** The last person of the first fifty has signed up twice, so that there is a duplicate to merge. */
const [twin, original] = [49, 31];

function samplePerson(index: number): z.input<typeof newPerson> {
  const round = Math.floor(index / (givenNames.length * familyNames.length));
  return {
    name: `${pick(givenNames, index)} ${pick(familyNames, index)}${round === 0 ? '' : ` ${round + 1}`}`,
    email: sampleAddress(`sample${index + 1}`),
    city: scatter(cities, index),
    languages: scatter(spoken, index),
    birthday: `${String(((index * 5) % 12) + 1).padStart(2, '0')}-${10 + (index % 19)}`,
    bio: `${scatter(bios, index)} Sample data: this is not a real person.`,
  };
}

export async function peopleSamples(
  { people }: { readonly people: PeopleService },
  { actorId, scale, offer }: Sampling,
): Promise<void> {
  if (await people.findByEmail(samplePerson(0).email)) throw new RuleViolation('setup.samplesExist');
  const added = await people.createMany(
    actorId,
    Array.from({ length: 50 * scale }, (_, index) =>
      index === twin ? { ...samplePerson(original), email: samplePerson(twin).email } : samplePerson(index),
    ),
  );
  offer(
    samplePeople,
    added.map(({ id }) => id),
  );
  const newcomer = await people.register({
    name: 'Nico Newcomer (sample)',
    email: sampleAddress('newcomer'),
    city: 'Leeds',
    bio: 'Sample data: I would like to help.',
  });
  await people.moveAdmission(newcomer.id, newcomer.id, 'waiting');
}
