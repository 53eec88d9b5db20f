import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { newPerson } from '../../contracts/people.ts';
import type { ActorId } from '../../kernel/index.ts';
import type { Dependencies } from '../dependencies.ts';
import { pick } from './pick.ts';

// The lengths of the lists have no common factor, so every combination comes up before one repeats.
const givenNames: readonly string[] =
  'Ana Işık Tom Çağla Íñigo Mei Omar Zoë Lars Priya Şule Noah Lucía Kofi Ömer Ingrid Mateo Yuki Amara Emre Nora Álvaro Hana'.split(
    ' ',
  );
const familyNames: readonly string[] = 'Sample Ejemplo Örnek Example Muestra Deneme Demo Prueba Placeholder'.split(' ');
const cities: readonly string[] = 'Madrid İzmir Leeds Málaga Ankara Berlin Çanakkale'.split(' ');
const spoken: readonly string[][] = [['en'], ['es', 'en'], ['tr', 'en'], ['es'], ['de', 'en', 'tr']];

export function samplePerson(index: number): z.input<typeof newPerson> {
  const round = Math.floor(index / (givenNames.length * familyNames.length));
  return {
    name: `${pick(givenNames, index)} ${pick(familyNames, index)}${round === 0 ? '' : ` ${round + 1}`}`,
    email: `sample${index + 1}@sample.invalid`,
    city: pick(cities, index),
    languages: pick(spoken, index),
    birthday: `0${(index % 9) + 1}-${10 + (index % 19)}`,
    bio: 'Sample data: this is not a real person.',
  };
}

export async function addPeople({ people, roles }: Dependencies, actorId: ActorId, count: number): Promise<Id[]> {
  const inputs = Array.from({ length: count }, (_, index) => samplePerson(index));
  const ids = (await people.createMany(actorId, inputs)).map(({ id }) => id);
  for (const [index, role] of (['Board', 'Board', 'PeopleAdmin', 'TeamsAdmin'] as const).entries()) {
    await roles.grant(actorId, { personId: pick(ids, index), role });
  }
  return ids;
}
