import { migrate as migrateDatabase, OperatorError, tidyAfterBulkLoad } from '@guildhall/infrastructure/kernel';
import { catalogue } from '../../kernel/language/catalogue.ts';
import { migrationsOf } from '../standard.ts';
import { type Command, withDatabase, withGuildhall } from './command.ts';

export const migrate: Command = {
  usage: 'migrate',
  summary: 'Bring the database up to date',
  run: (invocation) =>
    withDatabase(invocation, async (url) => {
      const applied = await migrateDatabase(url, migrationsOf(invocation.program.domains));
      console.log(applied.length === 0 ? 'The database is up to date.' : `Applied ${applied.join(', ')}.`);
    }),
};

export const seed: Command = {
  usage: 'seed --demo [--scale N]',
  summary: 'Add sample data: 50 people and 1,000 tasks for each step of the scale',
  options: { demo: { type: 'boolean' }, scale: { type: 'string', default: '1' } },
  async run(invocation) {
    if (!invocation.values.demo) throw new OperatorError('--demo is required, since seed adds made-up data.');
    await withGuildhall(invocation, async ({ services }, url) => {
      await services.setup.addSampleData(null, { scale: Number(invocation.values.scale) });
      await tidyAfterBulkLoad(url);
      console.log('Sample data added.');
    });
  },
};

export const unseed: Command = {
  usage: 'unseed',
  summary: 'Remove the sample data, and nothing that people added',
  run: (invocation) =>
    withGuildhall(invocation, async ({ services }) => {
      console.log(catalogue.en.t('setup.samples.removed', await services.setup.removeSampleData(null)));
    }),
};
