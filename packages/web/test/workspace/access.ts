import { writeRows } from './rows.ts';

const forms = (...paths) => paths.flatMap((path) => [`GET ${path}`, `POST ${path}`]);
const all = (expected, ...routes) => Object.fromEntries(routes.flat().map((route) => [route, expected]));
const api = (...routes) => routes.map((route) => route.replace(' ', ' /api/v1'));
const [resource, account, link] = ['resources', 'accounts', 'links'].map((name) => `/workspace/${name}/:id`);

export const routes = {
  'GET /api/v1/teams/:id/google-links': 'member',
  ...all('hidden', forms(`${link}/approve`, `${link}/delete`), api(`POST ${link}/approve`, `DELETE ${link}`)),
  ...all(
    'forbidden',
    ['/workspace', '/workspace/test', '/workspace/accounts', resource, `${resource}/preview`, account].map(
      (path) => `GET ${path}`,
    ),
    forms('/workspace/key', '/workspace/key/remove', '/workspace/modes', '/workspace/accounts/new'),
    forms('/teams/:id/google-group', '/teams/:id/google-drive', `${resource}/forget`, `${resource}/sync/:code`),
    forms(...['member', 'suspend', 'reset', 'delete'].map((name) => `${account}/${name}`)),
    [
      '/workspace/reconcile',
      '/workspace/accounts/refresh',
      ...['requeue', 'accept-settings', 'restore-settings'].map((name) => `${resource}/${name}`),
      ...['reinstate', 'retry'].map((name) => `${account}/${name}`),
    ].flatMap((path) => [`POST ${path}`, `POST /api/v1${path}`]),
    `POST ${resource}/add`,
    api(
      'GET /workspace',
      'PUT /workspace/key',
      'DELETE /workspace/key',
      'PUT /workspace/modes',
      'POST /workspace/test',
    ),
    api(
      'POST /teams/:id/google-group',
      'POST /teams/:id/google-drive',
      'GET /workspace/requests',
      'GET /workspace/resources',
    ),
    api(`GET ${resource}`, `DELETE ${resource}`, `GET ${resource}/preview`, `POST ${resource}/sync`),
    api('GET /workspace/accounts', 'POST /workspace/accounts', `GET ${account}`, `DELETE ${account}`),
    api(`PUT ${account}/member`, `POST ${account}/suspend`, `POST ${account}/reset`),
  ),
};

export async function arrange({ app, given, member }) {
  const team = await given.team({ members: [member] });
  const rows = await writeRows(app, { teamId: team.id, person: member });
  const subjects = { '/resources/': rows.resource, '/accounts/': rows.account, '/links/': rows.request };
  return (route) => ({
    ...(Object.entries(subjects).find(([part]) => route.includes(part))?.[1] ?? team),
    code: 'none',
  });
}
