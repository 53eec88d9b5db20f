const form = (path, expected) => ({ [`GET ${path}`]: expected, [`POST ${path}`]: expected });

/** Nobody opens these for someone else, so the page is drawn for the reader's own record, and sent for another's. */
const ownForm = (path) => ({ [`GET ${path}`]: 'member', [`POST ${path}`]: 'forbidden' });

export const routes = {
  'GET /qualifications': 'member',
  'GET /qualifications/:id': 'forbidden',
  ...form('/qualifications/new', 'forbidden'),
  ...form('/qualifications/:id/edit', 'forbidden'),
  ...form('/qualifications/:id/delete', 'forbidden'),
  ...ownForm('/people/:id/qualifications/new'),
  ...form('/people/:id/qualifications/award', 'forbidden'),
  ...ownForm('/people/:id/volunteer-profile'),
  ...ownForm('/people/:id/experiences/new'),
  ...ownForm('/experiences/:id/delete'),
  'POST /holdings/:id/confirm': 'hidden',
  ...form('/holdings/:id/remove', 'hidden'),
  'GET /api/v1/qualifications': 'member',
  'POST /api/v1/qualifications': 'forbidden',
  'PATCH /api/v1/qualifications/:id': 'forbidden',
  'GET /api/v1/qualifications/:id/history': 'forbidden',
  'GET /api/v1/qualifications/:id/holdings': 'forbidden',
  'POST /api/v1/holdings/:id/confirm': 'hidden',
  'GET /api/v1/people/:id/holdings': 'forbidden',
  'POST /api/v1/people/:id/holdings': 'forbidden',
  'POST /api/v1/people/:id/holdings/award': 'forbidden',
  'GET /api/v1/people/:id/volunteer-profile': 'forbidden',
  'PATCH /api/v1/people/:id/volunteer-profile': 'forbidden',
  'GET /api/v1/people/:id/experiences': 'member',
  'POST /api/v1/people/:id/experiences': 'forbidden',
  'DELETE /api/v1/experiences/:id': 'forbidden',
  'DELETE /api/v1/holdings/:id': 'hidden',
  'DELETE /api/v1/qualifications/:id': 'forbidden',
};

export async function arrange({ app: { volunteers }, given, member }) {
  const people = await given.person();
  const qualifications = await volunteers.createQualification(null, { name: 'First aid' });
  const holdings = await volunteers.declare(people.id, people.id, { qualificationId: qualifications.id });
  const experiences = await volunteers.addExperience(people.id, people.id, { heldOn: '2029-06-01', event: 'Fair' });
  const records = { people, qualifications, holdings, experiences };
  const own = {
    people: member,
    experiences: await volunteers.addExperience(member.id, member.id, { heldOn: '2029-06-01', event: 'Fair' }),
  };
  const isOwn = (route) => route.startsWith('GET') && routes[route] === 'member' && !route.includes('/api/');
  return (route) => ({ id: (isOwn(route) ? own : records)[/(\w+)\/:id/.exec(route)?.[1]]?.id });
}
