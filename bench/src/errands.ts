import type { Errand } from './client/crowd.ts';
import type { BigEvent } from './rig/events.ts';

const valueIn = (html: string, name: string): string =>
  new RegExp(`name="${name}" value="([^"]+)"`).exec(html)?.[1] ?? '';

/** As a browser does it: a day's schedule, then one of its Sign up buttons. */
export const signUpByPage =
  ({ id, days }: BigEvent): Errand =>
  async (ask, choose) => {
    const { body, cookies } = await ask({ path: `/shifts/events/${id}?day=${choose(days)}` }, 200);
    const html = body.toString();
    const path = choose(html.match(/(?<=action=")\/shifts\/[\w-]+\/sign-up(?=")/g) ?? []);
    const fields = new URLSearchParams({ _csrf: valueIn(html, '_csrf'), _once: valueIn(html, '_once') });
    await ask({ method: 'POST', path, form: { body: String(fields), cookie: cookies.join('; ') } }, 303);
  };

export const openShiftsPath = ({ id }: BigEvent, day: string): string => `/api/v1/events/${id}/open-shifts?day=${day}`;

export const signUpByApi =
  (event: BigEvent): Errand =>
  async (ask, choose) => {
    const { body } = await ask({ path: openShiftsPath(event, choose(event.days)) }, 200);
    const { id } = choose<{ id: string }>(JSON.parse(body.toString()).rows);
    await ask({ method: 'POST', path: `/api/v1/shifts/${id}/sign-ups` }, 201);
  };

/** The yardstick: as many requests, all for the list of tasks. */
export const readTasks: Errand = async (ask) => {
  await ask({ path: '/tasks' }, 200);
  await ask({ path: '/tasks' }, 200);
};
