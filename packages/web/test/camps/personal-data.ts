import { givenCamp } from './given.ts';

export async function plant({ app, person, other, mention }) {
  const { camp } = await givenCamp(app, other, { name: 'Written to', moves: ['approve'] });
  for (const sender of [person, other])
    await app.camps.enquire(sender.id, camp.id, { text: mention, showsAddress: true });
}

export const unplanted = {
  'A picture, which belongs to its camp': ['camps.pictures.content'],
  'A fixed key, and a list of years': ['camps.settings.id', 'camps.settings.open_years'],
};
