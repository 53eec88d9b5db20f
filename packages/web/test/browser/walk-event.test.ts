import { eventually } from '../support/processes.ts';
import { test } from '../support/walk.ts';
import { importPeople, inviteEveryone, planEvent, takeShift } from '../support/walk-tasks.ts';

test('an event lead goes from an empty site to checking people in', { timeout: 900_000 }, async ({ walk }) => {
  const lead = await walk.found('Sample Festival', 'event');
  await importPeople(lead, 'Ada', 'Bo', 'Cem');
  await inviteEveryone(lead);
  await planEvent(lead, { 'Sign-up opens': new Date(Date.now() + 3_600_000).toISOString().slice(0, 16) });

  await lead.task('open sign-up', async ({ click, see }) => {
    await click('Open sign-up');
    await see('Members can then take its shifts');
    await click('Open sign-up');
    await see('Sign-up is open.');
  });

  const ada = await walk.arrive();
  const { link } = await walk.mailTo('ada@example.org', /invited/);
  await ada.task(
    'accept the invitation',
    async ({ send, see }) => {
      await send('Save and sign in', { 'New password': 'battery staple' });
      await see('Hello, Ada Sample');
    },
    link,
  );
  await takeShift(ada);

  await lead.task('find the gaps', async ({ click, see }) => {
    await click('Find the gaps');
    await see('Needs 1 more');
  });

  await lead.task('write to those with no shift', async ({ click, send, see }) => {
    await click('Find the gaps');
    await click('Write to those with no shift');
    await send('Save and preview', { Subject: 'The gate needs you', Text: 'Dear {name}, can you take a shift?' });
    await see('For 3 people');
    await click('Send');
    await see('3 people will get it by mail.');
    await click('Send');
    await see('The message is on its way.');
  });
  await eventually(() => walk.recipientsOf(/needs you/)).toEqual([
    'alex@example.org',
    'bo@example.org',
    'cem@example.org',
  ]);

  await lead.task('check someone in', async ({ click, see }) => {
    await click('Check people in');
    await see('Roster: Sample Fair');
    await click('Check in', 'Ada Sample');
    await see('Ada Sample is checked in.');
  });
});
