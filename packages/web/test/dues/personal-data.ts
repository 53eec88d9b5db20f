import { enrol, givenPlan } from './given.ts';

export async function plant({ app, person, other, details, mention }) {
  const plan = await givenPlan(app, { name: details.name });
  await enrol(app, person, plan);
  await app.dues.waive(null, (await enrol(app, other, plan)).id, { reason: mention });
  await app.dues.run(null);
}

export const unplanted = {
  'Amounts and days': [
    'dues.plans.price',
    'dues.plans.household_price',
    'dues.plans.year_starts',
    'dues.plans.cut_off',
  ],
};
