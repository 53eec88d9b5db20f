import { languages } from '@guildhall/application/kernel';
import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { arrangeRoutes, domains } from '../support/routes.ts';
import { givenCamp } from './given.ts';

test('a member registers and applies, CampAdmin approves, and the camp is public', async ({ site, given }) => {
  const lead = await site.as(await given.person());
  const admin = await site.as(await given.person({ role: 'CampAdmin' }));
  expect((await lead.open('/')).text).not.toContain('My camps');

  const camp = await (await lead.open('/camps/new')).submit({ name: 'Tea House', website: 'https://example.org' });
  const application = await lead.open(camp.url.replace('/manage', '/seasons/new'));
  expect((await application.submit()).errors).toEqual({ year: 'This is required.' });
  expect((await application.submit({ year: '2030', size: '12' })).text).toMatch(/2030.*Pending.*12 people/);
  expect((await site.anonymous().open(camp.url.replace('/manage', ''))).status).toBe(404);

  const queue = await (await admin.open('/camp-seasons')).press('/approve');
  expect(queue).toMatchObject({ notice: 'The camp “Tea House” is active for 2030.', rows: [] });
  await (await lead.open(camp.url)).press('/fill');
  expect((await site.anonymous().open('/camps')).text).toMatch(/Tea House.*2030: full/);
  expect((await lead.open('/')).text).toMatch(/My camps.*Tea House/);
});

test('the directory has no private details, and has an ETag', async ({ site, app, given }) => {
  const lead = await given.person({ name: 'Ana López' });
  const { camp } = await givenCamp(app, lead, { moves: ['approve'], description: '<b>Tea</b>' });
  await givenCamp(app, lead, { name: 'Waiting' });
  const visitor = site.anonymous();
  const secrets = new RegExp(`Ana|${lead.id}|555 0100|generator|Waiting|\\b777\\b`);

  for (const url of ['/camps', `/camps/${camp.id}`]) {
    const { body, headers } = await visitor.request({ url });
    expect(body).toContain('&lt;b&gt;Tea');
    expect(body.replace(/<svg.*?<\/svg>/gs, '')).not.toMatch(secrets);
    expect((await visitor.request({ url, headers: { 'if-none-match': headers.etag } })).statusCode).toBe(304);
  }
  const { id, name, description } = camp;
  const listing = {
    id,
    name,
    description,
    website: null,
    formerNames: [],
    pictureIds: [],
    seasons: [{ year: 2030, full: false }],
  };
  expect((await visitor.api('GET /camp-listings')).body).toEqual({ total: 1, rows: [listing] });
  expect((await visitor.api(`GET /camp-listings/${id}`)).body).toEqual(listing);
  const { etag } = (await visitor.api('GET /camp-listings')).headers;
  expect((await visitor.api('GET /camp-listings', undefined, { 'if-none-match': etag })).status).toBe(304);
  expect((await visitor.api('GET /camp-listings?search=555')).body.total).toBe(0);
});

test('leads manage their own camp, and only CampAdmin decides', async ({ site, app, given }) => {
  const [lead, otherLead] = [await given.person(), await given.person()];
  const { camp, season } = await givenCamp(app, lead);
  await givenCamp(app, otherLead, { name: 'Other' });
  async function meets(person) {
    const { api } = await site.as(person);
    return [
      (await api(`GET /camps?leadId=${lead.id}`)).body.total,
      (await api(`GET /camp-seasons?campId=${camp.id}`)).body.total,
      (await api(`PATCH /camps/${camp.id}`, { description: 'New' })).status,
      (await api(`POST /camp-seasons/${season.id}/approve`)).status,
      (await api(`POST /camp-seasons/${season.id}/reject`, { reason: 'No' })).status,
      (await api(`DELETE /camps/${camp.id}`)).status,
    ];
  }

  expect(await meets(otherLead)).toEqual([0, 0, 404, 404, 404, 404]);
  expect(await meets(lead)).toEqual([1, 1, 200, 403, 403, 403]);
  expect(await meets(await given.person({ role: 'CampAdmin' }))).toEqual([1, 1, 200, 200, 409, 409]);
});

test('a lead hands the camp over and steps down', async ({ site, app, given }) => {
  const [ana, tom] = [await given.person(), await given.person()];
  const { camp } = await givenCamp(app, ana);
  const visitor = await site.as(ana);
  const stepDown = async () => (await visitor.open(`/camps/${camp.id}/leads/${ana.id}/remove`)).submit();
  expect((await stepDown()).text).toContain('Add another first.');

  await (await visitor.open(`/camps/${camp.id}/leads/new`)).submit({ personId: tom.id });
  expect(await stepDown()).toMatchObject({ url: '/camps', notice: 'Lead removed.' });
  expect((await visitor.open(`/camps/${camp.id}/manage`)).status).toBe(404);
});

test.for(languages)('private pages and notifications read well in %s', async (language, { site, app, given }) => {
  const admin = await site.as(await given.admin(), { 'accept-language': language });
  const own = domains.filter(({ name }) => name === 'camps');
  const routes = await arrangeRoutes({ app, given }, own);
  const [[camp], [season]] = [await app.camps.all(), (await app.camps.listSeasons()).rows];
  await app.camps.update(null, camp.id, { name: 'Kettle', website: 'https://example.org' });
  await app.camps.updateSeason(null, season.id, { size: 3 });
  await app.people.delete(null, camp.leadIds[0]);

  const pages = routes.filter(({ method, takesToken }) => method === 'GET' && !takesToken).map(({ url }) => url);
  await app.camps.updateSettings(null, { publicYear: 2030, openYears: [2030], nameLockOn: '2030-01-01' });
  for (const url of [
    ...pages.filter((url) => !/(pictures|album)\/[0-9a-f-]+$/.test(url)),
    '/audit',
    '/notifications',
  ]) {
    const { status, text } = await admin.open(url);
    expect([url, status]).toEqual([url, 200]);
    expect(text, url).not.toMatch(/undefined|\bnull\b|NaN|\[object|[0-9a-f]{8}-[0-9a-f]{4}-/);
  }
});
