import sharp from 'sharp';
import { expect } from 'vitest';
import { historyOf, invalid, tally } from '../support/app.ts';
import { test } from '../support/mail.ts';
import { givenCamp, photo } from './given.ts';

test('pictures lose their location, are held to five, and are public only with their camp', async ({
  app,
  site,
  given,
}) => {
  const lead = await given.person();
  const { camp, season } = await givenCamp(app, lead);
  const add = async (picture) => app.camps.addPicture(lead.id, camp.id, { picture });
  for (const format of ['jpeg', 'png', 'webp']) {
    const picture = await photo(format);
    expect((await sharp(Buffer.from(picture.content, 'base64')).metadata()).exif, format).toBeDefined();
    const kept = Buffer.from(await app.camps.getPicture(camp.id, (await add(picture)).pictureIds.at(-1)), 'base64');
    const { exif, xmp, width } = await sharp(kept).metadata();
    expect([exif, xmp, kept.includes('Telltale'), width], format).toEqual([undefined, undefined, false, 30]);
  }
  await expect(add(await photo('gif'))).rejects.toMatchObject(invalid({ picture: 'camp.pictureType' }));
  const large = Buffer.concat([Buffer.from((await photo()).content, 'base64'), Buffer.alloc(10 * 1024 * 1024)]);
  await expect(add({ content: large.toString('base64') })).rejects.toMatchObject(
    invalid({ 'picture.content': 'validation.fileTooLarge' }),
  );
  const more = await photo();
  expect(await tally([1, 2, 3, 4].map(() => add(more)))).toEqual({ ok: 2, 'camp.tooManyPictures': 2 });

  const [a, b, c, d, e] = (await app.camps.get(camp.id)).pictureIds;
  await (await (await site.as(lead)).open(`/camps/${camp.id}/manage`)).press(`${b}/earlier`);
  await app.camps.movePicture(lead.id, camp.id, e, { position: 3 });
  expect((await app.camps.removePicture(lead.id, camp.id, c)).pictureIds).toEqual([b, a, e, d]);

  const status = async (id, pictureId) =>
    (await site.anonymous().request({ url: `/camps/${id}/pictures/${pictureId}` })).statusCode;
  const listed = await givenCamp(app, lead, { name: 'Listed', moves: ['approve'] });
  expect([await status(camp.id, a), await status(listed.camp.id, a)]).toEqual([404, 404]);
  await app.camps.moveSeason(null, season.id, 'approve');
  expect([await status(camp.id, a), await status(camp.id, c)]).toEqual([200, 404]);
  await app.camps.enquire(lead.id, camp.id, { text: 'Hello' });
  await app.camps.moveSeason(null, season.id, 'withdraw');
  await app.camps.delete(null, camp.id);
});

test('the settings choose the public year and the open years, and lock names', async ({ app, site, given, clock }) => {
  const lead = await given.person();
  const { camp } = await givenCamp(app, lead, { moves: ['approve'] });
  const waiting = (await givenCamp(app, lead, { name: 'Waiting' })).camp;
  const admin = await site.as(await given.person({ role: 'CampAdmin' }));
  const save = async (values) => (await admin.open('/camp-settings/edit')).submit(values);

  expect((await save({ publicYear: '2030', openYears: ['2032'], nameLockOn: '2030-03-02' })).notice).toBe(
    'Changes saved.',
  );
  await expect(app.camps.applyForSeason(null, camp.id, { year: 2031 })).rejects.toMatchObject({
    code: 'camp.yearNotOpen',
  });
  await app.camps.applyForSeason(null, camp.id, { year: 2032 });
  expect((await app.camps.getListing(camp.id)).seasons).toEqual([{ year: 2030, full: false }]);
  await expect(app.camps.updateSettings(null, { publicYear: 2031, version: 0 })).rejects.toMatchObject({
    code: 'error.staleVersion',
  });
  await save({ publicYear: '2031', openYears: [] });
  expect([(await app.camps.directory()).total, await app.camps.openYears()]).toEqual([0, []]);
  await save({ publicYear: '', rolling: 'true' });
  expect([(await app.camps.directory()).total, await app.camps.openYears()]).toEqual([1, [2030, 2031]]);

  await app.camps.update(lead.id, camp.id, { name: 'Kettle' });
  clock.advance({ days: 1 });
  await expect(app.camps.update(lead.id, camp.id, { name: 'Pot' })).rejects.toMatchObject({ code: 'camp.nameLocked' });
  await app.camps.update(lead.id, camp.id, { name: 'Kettle', description: 'Still tea' });
  await app.camps.update(lead.id, waiting.id, { name: 'Not in print' });
  expect((await (await site.as(lead)).api(`PUT /camps/${camp.id}/name`, { name: 'Pot' })).status).toBe(403);
  expect((await admin.api(`PUT /camps/${camp.id}/name`, { name: 'Pot' })).body.formerNames).toEqual([
    'Tea House',
    'Kettle',
  ]);
});

test('a camp that was approved renews without review, unless it has been turned down since', async ({ app, given }) => {
  const lead = await given.person();
  await app.camps.updateSettings(null, { openYears: [2030, 2031, 2032] });
  const apply = ({ camp }, year) => app.camps.applyForSeason(lead.id, camp.id, { year });
  const approved = await givenCamp(app, lead, { moves: ['approve', 'fill'] });
  const renewed = await apply(approved, 2031);
  expect([renewed.state, (await historyOf(app, approved.camp.id)).at(-1)]).toEqual(['active', 'camp.seasonRenewed']);
  expect((await apply(await givenCamp(app, lead, { name: 'New' }), 2031)).state).toBe('pending');
  expect((await apply(await givenCamp(app, lead, { name: 'Gone', moves: ['approve', 'withdraw'] }), 2031)).state).toBe(
    'pending',
  );

  for (const move of ['withdraw', 'resubmit']) await app.camps.moveSeason(null, renewed.id, move);
  await app.camps.rejectSeason(null, renewed.id, { reason: 'Too loud' });
  expect((await apply(approved, 2032)).state).toBe('pending');
});

test('a member writes to a camp once in ten minutes, and a failure spends nothing', async ({
  post,
  app,
  site,
  given,
  clock,
}) => {
  const [lead, ana] = [
    await given.person({ email: 'lead@example.org' }),
    await given.person({ email: 'ana@example.org' }),
  ];
  const { camp } = await givenCamp(app, lead, { moves: ['approve'] });
  const other = (await givenCamp(app, lead, { name: 'Other', moves: ['approve'] })).camp;
  const write = (input, { id } = camp) => app.camps.enquire(ana.id, id, input);

  await app.people.suspend(null, lead.id, { reason: 'For now' });
  await expect(write({ text: 'Anyone?' })).rejects.toMatchObject({ code: 'campEnquiry.unreachable' });
  await app.people.reinstate(null, lead.id);
  expect(await tally([1, 2, 3].map(() => write({ text: 'Hidden' })))).toEqual({ ok: 1, 'error.tooManyAttempts': 2 });
  await write({ text: 'Elsewhere' }, other);

  clock.advance({ minutes: 9 });
  const visitor = await site.as(ana);
  const refused = await (await visitor.open(`/camps/${camp.id}/contact`)).submit({
    text: '<b>Shown</b>',
    showsAddress: 'true',
  });
  expect([refused.status, refused.values().text]).toEqual([429, '<b>Shown</b>']);
  clock.advance({ minutes: 1 });
  const sent = await refused.submit();
  expect(sent.notice).toBe('Your message is on its way.');
  expect(refused.text + sent.text).not.toMatch(/lead@|555 0100/);

  const letters = (await post()).filter(({ subject }) => subject.includes('wrote to the camp “Tea House”'));
  const [hidden, shown] = ['Hidden', '<b>Shown</b>'].map((words) => letters.find(({ text }) => text.includes(words)));
  expect(JSON.stringify(hidden)).not.toContain('ana@');
  expect(shown).toMatchObject({ to: [{ address: 'lead@example.org' }], replyTo: [{ address: 'ana@example.org' }] });
  expect(shown.html).toContain('&lt;b&gt;Shown');

  expect((await app.camps.listEnquiries(camp.id)).rows).toMatchObject([
    { text: '<b>Shown</b>', replyTo: 'ana@example.org' },
    { text: 'Hidden', replyTo: null },
  ]);
  expect((await (await site.as(lead)).open(`/camps/${camp.id}/messages`)).text).toContain('<b>Shown</b>');
});
