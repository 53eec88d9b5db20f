import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { startApp, startSite } from '../support/app.ts';
import { test } from '../support/browser.ts';
import { createGiven } from '../support/given.ts';

// Text, because the test runner would rewrite an `import()` in a function.
const program = (token) => `import('/client/index.js').then(async ({ createClient, ConflictError }) => {
  const client = createClient({ baseUrl: location.origin, token: '${token}' });
  const { id } = await client.tasks.create({ title: 'From a browser' });
  const titles = await Array.fromAsync(client.tasks.list.all(), (task) => task.title);
  return [titles, await client.tasks.reopen(id).catch((error) => error instanceof ConflictError)];
})`;

test('the built client runs in a browser as it is', async ({ url, openPage }) => {
  const app = await startApp(url);
  const { server } = await startSite(app);
  const { secret } = await app.identity.createToken(null, (await createGiven(app).person()).id, { label: 'Test' });
  const page = await openPage();
  await page.route('**/client/*.js', (route) =>
    route.fulfill({
      path: fileURLToPath(new URL(`../../dist${new URL(route.request().url()).pathname}`, import.meta.url)),
    }),
  );
  try {
    await page.goto(`${await server.listen({ host: '127.0.0.1', port: 0 })}/sign-in`);
    expect(await page.evaluate(program(secret))).toEqual([['From a browser'], true]);
    expect(page.takeErrors()).toEqual([expect.stringContaining('409')]);
  } finally {
    await page.close();
    await server.close();
    await app.guildhall.close();
  }
});
