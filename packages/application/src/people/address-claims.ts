import { addressesOf, type Person } from '@guildhall/domain/people';
import { addressesChanged } from '../contracts/people.ts';
import type { Dependencies } from './dependencies.ts';

/** Call it for everyone whose addresses may have changed. A deleted person holds none. */
export async function claimAddresses({ addresses, events }: Dependencies, people: readonly Person[]): Promise<void> {
  if (people.length === 0) return;
  await addresses.release(people.map(({ id }) => id));
  const present = people.filter(({ deletedAt }) => deletedAt === null);
  await addresses.insertMany(
    present.flatMap((person) => addressesOf(person).map((address) => ({ address, personId: person.id }))),
  );
  await events.publish(addressesChanged, {
    personIds: people.map(({ id }) => id),
    addresses: present.flatMap(addressesOf),
  });
}
