import { expect } from 'vitest';
import { test } from '../support/app.ts';

test.for(['open', 'onRequest'])(
  'whoever joins an open team, once %s, learns nothing of its feedback',
  async (joining, { app, given, site }) => {
    const [reporter, coordinator, joiner] = [await given.person(), await given.person(), await given.person()];
    const { id: teamId } = await given.team({ joining, coordinators: [coordinator] });
    const { id } = await app.feedback.report(reporter.id, { title: 'Private' });
    await app.feedback.assign(null, id, { teamId });
    await app.teams.update(null, teamId, { joining: 'open' });
    await app.teams.join(joiner.id, teamId);
    await app.feedback.reply(reporter.id, id, { text: 'More' });

    async function seenBy(person) {
      const { api, open } = await site.as(person);
      return {
        listed: (await api('GET /feedback')).body.total,
        told: await app.notifications.countUnread(person.id),
        statuses: [(await open(`/feedback/${id}`)).status, (await api(`GET /feedback/${id}/replies`)).status],
      };
    }

    expect(await seenBy(joiner)).toEqual({ listed: 0, told: 0, statuses: [404, 404] });
    expect(await seenBy(coordinator)).toEqual({ listed: 1, told: 1, statuses: [200, 200] });
  },
);

test('joining an open team does not show what its members keep for teammates', async ({ app, given, site }) => {
  const [member, joiner] = [await given.person({ phone: '555 0100' }), await given.person()];
  const { api } = await site.as(joiner);
  const phone = async () => (await api(`GET /people/${member.id}`)).body.phone;

  await app.teams.join(joiner.id, (await given.team({ joining: 'open', members: [member] })).id);
  expect(await phone()).toBeNull();
  await given.team({ members: [member, joiner] });
  expect(await phone()).toBe('555 0100');
});

test.for(['onRequest', 'hidden'])(
  'making an open team %s does not hand its feedback to those who walked in',
  async (joining, { app, given, site }) => {
    const [coordinator, joiner] = [await given.person(), await given.person()];
    async function reportOfTeamWith(members) {
      const { id: teamId } = await given.team({ joining: 'open', coordinators: [coordinator], members });
      const { id } = await app.feedback.report((await given.person()).id, { title: 'Private' });
      await app.feedback.assign(null, id, { teamId });
      await app.teams.update(null, teamId, { joining });
      return app.feedback.get(id);
    }

    expect(await reportOfTeamWith([joiner])).toMatchObject({ teamId: null });
    expect(await reportOfTeamWith([])).toMatchObject({ teamId: expect.any(String) });
    expect((await (await site.as(joiner)).api('GET /feedback')).body.total).toBe(0);
  },
);
