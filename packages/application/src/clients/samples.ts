import type { ClientsService } from '../contracts/clients.ts';
import { samplePeople } from '../contracts/people.ts';
import type { PlacesService } from '../contracts/places.ts';
import { pick, type Sampling } from '../kernel/index.ts';

const samples = [
  { name: 'Sample Bakery', type: 'supplier', city: 'Sevilla', regionCode: 'ES-AN' },
  { name: 'Sample Print Works', type: 'supplier', city: 'Leeds', regionCode: 'GB-ENG' },
  { name: 'Sample Savings Bank', type: 'sponsor', city: 'İstanbul', regionCode: 'TR-34' },
  { name: 'Sample Savings Bank, İzmir', type: 'sponsor', city: 'İzmir', regionCode: 'TR-35', parentCode: 'SAMPLE3' },
  { name: 'Sample Primary School', type: 'customer', city: 'Madrid', regionCode: 'ES-MD' },
  { name: 'Sample Rowing Club', type: 'customer', city: 'Hamburg', regionCode: 'DE-HH', status: 'new' },
  { name: 'Sample Tent Hire', type: 'supplier', city: 'Cardiff', regionCode: 'GB-WLS', status: 'suspended' },
] as const;

export async function clientsSamples(
  { clients, places }: { readonly clients: ClientsService; readonly places: PlacesService },
  { actorId, take }: Sampling,
): Promise<void> {
  const personIds = take(samplePeople);
  await places.install();
  // Organisers may have closed some of these places already.
  const addresses = samples.map(({ city, regionCode }, index) => ({
    street: `${index + 1} Sample Street`,
    postalCode: null,
    city,
    countryCode: regionCode.slice(0, 2),
    regionCode,
    districtCode: null,
  }));
  const faults = await places.checkAddresses(addresses);
  await clients.createMany(
    actorId,
    samples.map(({ city: _city, regionCode: _regionCode, ...fields }, index) => ({
      status: 'active',
      ...fields,
      code: `SAMPLE${index + 1}`,
      email: `client${index + 1}@example.org`,
      responsibleId: pick(personIds, index),
      address: faults[index] ? null : addresses[index],
    })),
  );
}
