const form = (path, expected) => ({ [`GET ${path}`]: expected, [`POST ${path}`]: expected });

export const routes = {
  'GET /qualifications': 'member',
  'GET /qualifications/:id': 'forbidden',
  ...form('/qualifications/new', 'forbidden'),
  ...form('/qualifications/:id/edit', 'forbidden'),
  ...form('/qualifications/:id/delete', 'forbidden'),
  ...form('/people/:id/qualifications/new', 'forbidden'),
  ...form('/people/:id/qualifications/award', 'forbidden'),
  ...form('/people/:id/volunteer-profile', 'forbidden'),
  ...form('/people/:id/experiences/new', 'forbidden'),
  ...form('/experiences/:id/delete', 'forbidden'),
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

export async function arrange({ app: { volunteers }, given }) {
  const people = await given.person();
  const qualifications = await volunteers.createQualification(null, { name: 'First aid' });
  const holdings = await volunteers.declare(people.id, people.id, { qualificationId: qualifications.id });
  const experiences = await volunteers.addExperience(people.id, people.id, { heldOn: '2029-06-01', event: 'Fair' });
  const records = { people, qualifications, holdings, experiences };
  return (route) => ({ id: records[/(\w+)\/:id/.exec(route)?.[1]]?.id });
}
