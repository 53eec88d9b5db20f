import { expect } from 'vitest';
import { iban } from '../payments/given.ts';
import { eventually } from '../support/processes.ts';
import { csv, test } from '../support/walk.ts';
import { importPeople, inviteEveryone } from '../support/walk-tasks.ts';

test('a club secretary goes from an empty site to chasing unpaid dues', { timeout: 900_000 }, async ({ walk }) => {
  const secretary = await walk.found('Sample Club', 'club');
  await importPeople(secretary, 'Ada', 'Bo', 'Cem');
  await inviteEveryone(secretary);
  await eventually(() => walk.recipientsOf(/invited/)).toEqual([
    'ada@example.org',
    'bo@example.org',
    'cem@example.org',
  ]);

  await secretary.task('enter the bank account', async ({ click, send, see }) => {
    await click('Say which bank account people pay into');
    await send('Save', { IBAN: iban });
    await see('Changes saved.');
  });

  await secretary.task('set the dues', async ({ click, send, see }) => {
    await click('Set your dues');
    await see('Start by adding a type');
    await click('Add a type');
    await send('Create', { Name: 'Adult', Price: '40' });
    await see('Changes saved.');
  });

  await secretary.task('bill everyone', async ({ click, send, see }) => {
    await click('Collect dues');
    await click('Add everyone');
    await send('Add', { 'Type of dues': 'Adult' });
    await see('Members added: 4.');
    await click('Billing run');
    await see('4 × €40.00 = €160.00');
    await click('Issue the invoices');
    await see('Invoices issued: 4.');
  });

  const [, reference] = /with the reference (.+?)\.$/m.exec((await walk.mailTo('ada@example.org', /invoice/)).text);
  await secretary.task('import a bank statement', async ({ click, send, see }) => {
    await click('Import a statement');
    await see('A CAMT.053 or CSV file');
    await click('First CSV file from this bank? Name its columns');
    const today = new Date().toISOString().slice(0, 10);
    await send('Import a statement', {
      'Heading of the date': 'Date',
      'Heading of the amount': 'Amount',
      'Heading of the payer': 'Name',
      'Heading of the message': 'Description',
      Statement: csv(
        'Date,Amount,Name,Description',
        `${today},40.00,Ada Sample,${reference}`,
        `${today},5.00,A Stranger,Raffle`,
      ),
    });
    await see('A Stranger');
  });

  await secretary.task('write to those who have not paid', async ({ click, send, see }) => {
    await click('Collect dues');
    await see('Has not paid');
    await click('Write to those who have not paid');
    await send('Save and preview', { Subject: 'A gentle nudge', Text: 'Dear {name}, your dues are still open.' });
    await see('For 3 people');
    await click('Send');
    await see('3 people will get it by mail.');
    await click('Send');
    await see('The message is on its way.');
  });
  await eventually(() => walk.recipientsOf(/nudge/)).toHaveLength(3);
  expect(walk.recipientsOf(/nudge/)).toEqual(['alex@example.org', 'bo@example.org', 'cem@example.org']);
});
