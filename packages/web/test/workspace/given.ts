import { administrator, keyFile, startGoogle } from '../../../infrastructure/test/support/google.ts';
import { test as base } from '../support/mail.ts';

export {
  administrator,
  faults,
  keyFile,
  refusing,
  serviceAccount,
} from '../../../infrastructure/test/support/google.ts';

export const test = base.extend({
  async google({ clock }, use) {
    const google = await startGoogle(clock.now);
    await use(google);
    await google.close();
  },
  timeoutMs: 20_000,
  appOptions: ({ google, smtp, timeoutMs }, use) =>
    use({ google: { url: google.url, timeoutMs, firstPauseMs: 1 }, smtp: { url: smtp.url, from: 'club@example.org' } }),
});

export const setMode = (app, mode) => app.workspace.setModes(null, { groupMode: mode, driveMode: mode });

export async function connect(app, mode = 'addAndRemove') {
  await app.workspace.connect(null, { keyFile: keyFile(), administrator });
  await setMode(app, mode);
}

/** Links a group or a Drive item of the fake's, and gives the id of its resource. */
export async function link(app, team, { email, id }, level = 'writer') {
  return (await app.workspace.link(null, team.id, email ? { group: email } : { item: id, level })).resource.id;
}

export async function accountOf(app, address, person) {
  await app.workspace.refreshAccounts();
  const [account] = (await app.workspace.listAccounts({ search: address })).rows;
  return person ? app.workspace.setOwner(null, account.id, { personId: person.id }) : account;
}

export const people = (given, ...names) =>
  Promise.all(names.map((name) => given.person({ name, email: name.includes('@') ? name : `${name}@example.org` })));
