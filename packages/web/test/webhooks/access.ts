const paths = ['GET ', 'GET /new', 'POST /new', 'GET /:id', 'POST /:id/test', 'POST /:id/resend'].concat(
  ['edit', 'secret', 'delete'].flatMap((step) => [`GET /:id/${step}`, `POST /:id/${step}`]),
);
const calls = [
  'GET ',
  'POST ',
  'PATCH /:id',
  'DELETE /:id',
  'GET /:id/deliveries',
  'POST /:id/secret',
  'POST /:id/test',
  'POST /:id/resend',
];

export const routes = Object.fromEntries(
  [
    ...paths.map((each) => each.replace(' ', ' /webhooks')),
    ...calls.map((each) => each.replace(' ', ' /api/v1/webhooks')),
  ].map((route) => [route, 'forbidden']),
);

/** Paused, so that nothing is ever sent to it. */
export async function arrange({ app }) {
  const { id } = await app.webhooks.create(null, { url: 'https://hooks.invalid/in', kinds: ['task'] });
  await app.webhooks.test(null, id);
  return app.webhooks.update(null, id, { paused: true });
}
