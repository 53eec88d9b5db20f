import { givenEntry } from './given.ts';

const form = (path, expected) => ({ [`GET ${path}`]: expected, [`POST ${path}`]: expected });

export const routes = {
  'GET /calendar': 'member',
  'GET /calendar/agenda': 'member',
  'GET /calendar/:id': 'member',
  'GET /calendar/entries/:id': 'member',
  ...form('/calendar/entries/new', 'forbidden'),
  ...form('/calendar/entries/:id/edit', 'forbidden'),
  ...form('/calendar/entries/:id/delete', 'forbidden'),
  ...form('/calendar/:id/guests', 'member'),
  ...form('/calendar/:id/move', 'forbidden'),
  ...form('/calendar/:id/invite', 'forbidden'),
  ...form('/calendar/:id/attendance', 'forbidden'),
  ...form('/calendar/:id/cancel', 'forbidden'),
  'POST /calendar/:id/reinstate': 'forbidden',
  'POST /calendar/:id/answer/yes': 'member',
  'POST /calendar/:id/answer/maybe': 'member',
  'POST /calendar/:id/answer/no': 'member',
  'POST /calendar/:id/attendance/:personId/attended': 'forbidden',
  'POST /calendar/:id/attendance/:personId/missed': 'forbidden',
  'POST /api/v1/calendar-entries': 'forbidden',
  'GET /api/v1/calendar-entries/:id': 'member',
  'GET /api/v1/calendar-entries/:id/history': 'forbidden',
  'PATCH /api/v1/calendar-entries/:id': 'forbidden',
  'DELETE /api/v1/calendar-entries/:id': 'forbidden',
  'GET /api/v1/calendar': 'member',
  'GET /api/v1/calendar/:id': 'member',
  'GET /api/v1/calendar/:id/answers': 'member',
  'PUT /api/v1/calendar/:id/answer': 'member',
  'POST /api/v1/calendar/:id/move': 'forbidden',
  'POST /api/v1/calendar/:id/cancel': 'forbidden',
  'POST /api/v1/calendar/:id/reinstate': 'forbidden',
  'POST /api/v1/calendar/:id/invite': 'forbidden',
  'POST /api/v1/calendar/:id/attendance': 'forbidden',
};

export async function arrange({ app, given }) {
  const fields = {
    startsOn: '2030-03-01',
    repeat: 'weekly',
    lastOn: '2030-04-01',
    capacity: 4,
    guestsEach: 1,
    description: '*Hi*',
  };
  const [{ entry, first }, { id: personId }] = [await givenEntry(app, fields), await given.person()];
  await app.calendar.answer(personId, first.id, { reply: 'yes', guests: 1 });
  await app.calendar.recordAttendance(null, first.id, { personId, attended: true });
  await app.calendar.move(null, first.id, { startsOn: '2030-03-01', startTime: '20:00', endTime: '22:00' });
  return (route) => ({ id: route.includes('entries') ? entry.id : first.id, personId });
}
