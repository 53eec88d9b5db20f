import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { activeCampaign, fileOf } from './given.ts';

const upload = (text) => ({ 'file.name': 'codes.csv', 'file.content': fileOf(text).file.content });

test('a ShopAdmin runs a campaign from its file to its end', async ({ site, given }) => {
  const team = await given.team({ members: [await given.person(), await given.person()] });
  const admin = await site.as(await given.person({ role: 'ShopAdmin' }));
  const { url } = await (await admin.open('/campaigns/new')).submit({ name: 'Tickets' });
  const send = async (step, values) => (await admin.open(`${url}/${step}`)).submit(values);

  await (await send('load', upload('Code\n001\n'))).press('/activate');
  expect((await send('wave', { teamId: team.id })).errors).toEqual({
    teamId: 'This wave needs 2 codes, and 1 is available. Nothing was granted. Load more codes first.',
  });
  expect(await send('load', upload('001\n002\n003'))).toMatchObject({
    notice: 'Loaded 2 codes. Left out 1 repeat.',
    rows: ['001', '002', '003'],
  });
  const granted = await send('wave', { teamId: team.id });
  expect((await granted.press('/redeem')).texts('#history .prose-text')[0]).toBe('Code: 001');
  expect((await send('redemptions', upload('001\n002\n999'))).notice).toBe(
    'Marked 1 code as redeemed. 1 was marked already. 1 is not in this campaign: 999.',
  );
  await send('complete');

  expect((await admin.open('/campaigns')).text).toMatch(/Completed.*2 of 3 granted, 0 sent, 2 redeemed/);
});

test('a person sees their own code and no other, at home until it is used', async ({ site, given, app }) => {
  const [holder, other] = [await given.person(), await given.person()];
  const { id } = await activeCampaign(app, 3, { description: 'Show it <b>here</b>' });
  for (const person of [holder, other]) {
    await app.campaigns.sendWave(null, id, { teamId: (await given.team({ members: [person] })).id });
  }
  const visitor = await site.as(holder);

  expect((await visitor.open('/my-codes')).texts('main section')).toEqual(['Tickets C001 Show it <b>here</b>']);
  const { rows } = (await visitor.api(`GET /my-codes?personId=${other.id}`)).body;
  expect(rows).toMatchObject([{ value: 'C001' }]);
  expect((await visitor.open('/')).text).toContain('C001');
  await app.campaigns.redeem(null, id, rows[0].id);
  expect((await visitor.open('/')).text).not.toContain('My codes');
});

test('the Board manages campaigns too, and a hidden team takes no wave from outsiders', async ({
  site,
  given,
  app,
}) => {
  const hidden = await given.team({ name: 'Mediation', members: [await given.person()], joining: 'hidden' });
  const { id } = await activeCampaign(app, 1);
  const [board, shop] = [await given.person({ role: 'Board' }), await given.person({ role: 'ShopAdmin' })];
  const outsider = await site.as(shop);

  expect((await (await site.as(board)).api('GET /campaigns')).body.rows).toMatchObject([{ progress: { total: 1 } }]);
  expect((await outsider.open(`/campaigns/${id}/wave`)).text).not.toContain('Mediation');
  expect((await outsider.api(`POST /campaigns/${id}/waves`, { teamId: hidden.id })).status).toBe(422);
  await app.campaigns.sendWave(null, id, { teamId: hidden.id });
  expect((await outsider.open(`/campaigns/${id}`)).text).not.toContain('Mediation');
});

test("a member's codes are on their own profile, and not in their menu", async ({ site, given, app }) => {
  const holder = await given.person();
  const { id } = await activeCampaign(app, 1);
  await app.campaigns.sendWave(null, id, { teamId: (await given.team({ members: [holder] })).id });
  const profileFor = async (person) => (await site.as(person)).open(`/people/${holder.id}`);

  const own = await profileFor(holder);
  expect(own.text).toContain('C001');
  expect(own.texts('#menu a')).not.toContain('My codes');
  expect((await profileFor(await given.admin())).text).not.toContain('C001');
});
