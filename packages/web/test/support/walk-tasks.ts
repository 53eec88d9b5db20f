import { csv } from './walk.ts';

export const importPeople = (admin, ...names) =>
  admin.task('import the register', async ({ click, send, see }) => {
    await click('Import your members');
    const rows = names.map((name) => `${name};Sample;${name.toLowerCase()}@example.org`);
    await send('Show the preview', { File: csv('First name;Last name;E-mail', ...rows) });
    await see(`Import ${names.length} rows`);
    await click(`Import ${names.length} rows`);
    await see('The import is done');
  });

export const inviteEveryone = (admin) =>
  admin.task('invite everyone', async ({ click, see }) => {
    await click('Invite people to sign in');
    await see('4 selected.');
    await click('Invite');
    await see('It has finished.');
  });

/** Two shifts in a row on the gate. The first starts within three hours, so its people can be checked in. */
export async function planEvent(lead, answers = {}) {
  const hoursAhead = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();
  const [start, end] = [hoursAhead(3), hoursAhead(5)];
  const day = start.slice(0, 10);
  await lead.task('make a team', async ({ click, send, see }) => {
    await click('Make a team');
    await send('Save', { Name: 'Stewards' });
    await see('Created Stewards.');
  });
  await lead.task('make an event', async ({ click, send, see }) => {
    await click('Plan an event and its shifts');
    await send('Save', { Name: 'Sample Fair', 'First day': day, 'Last day': day, ...answers });
    await see('Event created.');
  });
  await lead.task('make a rota with its shifts', async ({ click, send, see }) => {
    await click('New rota');
    await send('Save', { Name: 'Gate', Team: 'Stewards', 'Sign-ups': 'Open: confirmed at once' });
    await see('Rota created.');
    await click('New series');
    await send('Save', {
      'Start time': `${start.slice(11, 13)}:00`,
      'End time': `${end.slice(11, 13)}:00`,
      'Shifts in a row': '2',
      'Fewest people': '2',
      'Most people': '3',
    });
    await see('2 shifts added.');
  });
}

export const takeShift = (person, near) =>
  person.task('take a shift', async ({ click, see }) => {
    await click('Find a shift');
    await see('Shifts I can take');
    await click('Sign up', near);
    await see('You are on “Gate”.');
  });
