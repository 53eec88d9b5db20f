import { feedbackPolicy } from '@guildhall/application/feedback';
import { expect } from 'vitest';
import { test } from '../support/app.ts';

const feedbackLink = (page) => page.document.querySelector('footer a[href^="/feedback"]')?.getAttribute('href');

test('a member reports from a page, returns to it, and talks with staff', async ({ site, given }) => {
  const member = await site.as(await given.person());
  const staff = await site.as(await given.person({ role: 'FeedbackAdmin' }));

  const form = await member.open(feedbackLink(await member.open('/tasks?search=hall')));
  expect((await form.submit({ title: 'Slow <b>list</b>' })).url).toBe('/tasks?search=hall');
  const [{ id, path }] = (await staff.api('GET /feedback')).body.rows;
  expect(path).toBe('/tasks');

  await (await staff.open(`/feedback/${id}/state`)).submit({ state: 'wontFix', note: 'It is <i>long</i>' });
  const report = await member.open(`/feedback/${id}`);
  expect(report.text).toContain('Won’t fix');
  expect((await report.submit({ text: ' ' })).errors).toEqual({ text: 'This is required.' });
  expect((await report.submit({ text: 'Pity' })).texts('#thread .prose-text')).toEqual(['It is <i>long</i>', 'Pity']);
});

test('the link is on error pages too, and never carries a secret', async ({ site, given }) => {
  const member = await site.as(await given.person());

  expect(feedbackLink(await member.open('/nowhere'))).toBe('/feedback/new?back=%2Fnowhere');
  expect(feedbackLink(await member.open('/password/short'))).toBe('/feedback/new');
  expect(feedbackLink(await site.anonymous().open('/sign-in'))).toBeUndefined();
});

test('a report is seen by its reporter and its staff, in the list as on its own', async ({ site, given, app }) => {
  const people = {};
  for (const name of ['reporter', 'helper', 'teammate', 'outsider']) people[name] = await given.person();
  people.triager = await given.person({ role: 'FeedbackAdmin' });
  const team = await given.team({ members: [people.teammate] });
  const hidden = await given.team({ members: [people.teammate], joining: 'hidden' });
  const { id } = await app.feedback.report(people.reporter.id, { title: 'A' });

  async function readersWhen(assignment) {
    await app.feedback.assign(null, id, assignment);
    const readers = [];
    for (const [name, person] of Object.entries(people)) {
      const { api } = await site.as(person);
      const { total } = (await api('GET /feedback')).body;
      for (const route of [`GET /feedback/${id}`, `GET /feedback/${id}/replies`]) {
        expect([name, (await api(route)).status]).toEqual([name, total === 1 ? 200 : 404]);
      }
      if (total === 1) readers.push(name);
    }
    return readers;
  }

  expect(await readersWhen({})).toEqual(['reporter', 'triager']);
  expect(await readersWhen({ assigneeId: people.helper.id })).toEqual(['reporter', 'helper', 'triager']);
  expect(await readersWhen({ teamId: team.id })).toEqual(['reporter', 'teammate', 'triager']);
  expect(await readersWhen({ teamId: hidden.id })).toEqual(['reporter', 'teammate']);
  const { body } = await (await site.as(people.reporter)).api(`GET /feedback/${id}`);
  expect(body).toMatchObject({ teamId: null, team: null });
});

test('an assignee hands a report on, but not to a team that is hidden from them', async ({ site, given, app }) => {
  const [reporter, helper] = [await given.person(), await given.person()];
  const [team, hidden] = [await given.team(), await given.team({ joining: 'hidden' })];
  const { id } = await app.feedback.report(reporter.id, { title: 'A' });
  await app.feedback.assign(null, id, { assigneeId: helper.id });
  const form = await (await site.as(helper)).open(`/feedback/${id}/assign`);

  expect((await form.submit({ assigneeId: '', teamId: hidden.id })).errors).toHaveProperty('teamId');
  expect(await form.submit({ assigneeId: '', teamId: team.id })).toMatchObject({ url: '/feedback', rows: [] });
});

test('someone who is not admitted keeps their own reports, and handles none', async ({ given, app }) => {
  const [newcomer, other] = [await given.person(), await given.person()];
  const own = await app.feedback.report(newcomer.id, { title: 'Help' });
  const { id } = await app.feedback.report(other.id, { title: 'Theirs' });
  const assigned = await app.feedback.assign(null, id, { assigneeId: newcomer.id });
  const actor = { id: newcomer.id, admitted: false, roles: [], teamIds: [], secretTeamIds: [] };

  expect([own, assigned].map((report) => feedbackPolicy.see(actor, report))).toEqual([true, false]);
  expect((await app.feedback.list({}, feedbackPolicy.reach(actor))).rows).toEqual([own]);
});

test("a member's reports are on their own profile, and not in their menu", async ({ site, given, app }) => {
  const [reporter, staff] = [await given.person(), await given.person({ role: 'FeedbackAdmin' })];
  await app.feedback.report(reporter.id, { title: 'Slow list' });
  const profileFor = async (person) => (await site.as(person)).open(`/people/${reporter.id}`);
  const [own, ofStaff] = [await profileFor(reporter), await profileFor(staff)];

  expect([own, ofStaff].map(({ text }) => text.includes('Slow list'))).toEqual([true, false]);
  expect([own, ofStaff].map(({ texts }) => texts('#menu a').includes('Feedback'))).toEqual([false, true]);
});
