import { givenEvent } from './given.ts';

export async function plant({ app, details: { name, email } }) {
  await givenEvent(app, { name: `For ${name}` });
  await app.tickets.importList(null, [
    { year: 2030, name, email, checkedIn: true },
    { year: 2030, name: `Friend of ${name}`, email: 'zq.other@example.org' },
  ]);
}

export const unplanted = {
  "The vendor's keys, codes and names for things, and our own codes": [
    ...[
      'tickets.connections.*',
      'tickets.runs.*',
      'tickets.code_batches.*',
      'tickets.tickets.type',
      'tickets.tickets.match',
    ],
    ...['orders', 'tickets'].flatMap((table) => [`tickets.${table}.source`, `tickets.${table}.reference`]),
  ],
};
