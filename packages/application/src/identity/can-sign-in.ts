import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import { hasAddress, isActive, type Person } from '../contracts/people.ts';
import type { Dependencies } from './dependencies.ts';

/** Newcomers can, though they are not yet members. */
export async function expectCanSignIn({ people }: Dependencies, personId: Id): Promise<Person> {
  const person = await people.find(personId);
  if (!person || !isActive(person)) throw new InvalidInput([{ field: 'personId', code: 'person.notAvailable' }]);
  if (!hasAddress(person)) throw new InvalidInput([{ field: 'personId', code: 'person.hasNoAddress' }]);
  return person;
}
