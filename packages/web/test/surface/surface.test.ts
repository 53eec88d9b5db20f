import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect } from 'vitest';
import { checkout, layerPackages } from '../../../../scripts/manifests.ts';
import { surfaceFiles } from '../../../../scripts/surface/files.ts';
import { test } from '../support/app.ts';
import { document, expectDocumented, operations } from '../support/conformance.ts';
import { arrangeRoutes } from '../support/routes.ts';

const files = await surfaceFiles();

test.for([...files.keys()])('%s is current', (path) => {
  expect(readFileSync(join(checkout, path), 'utf8'), 'Run `pnpm surface` and commit the result').toBe(files.get(path));
});

test.for(layerPackages)('the listing of $layer has every value that its entry points export', async (each) => {
  const lines = files.get(`surface/${each.layer}.txt`).trim().split('\n');
  for (const specifier of new Set(lines.map((line) => line.split(' ')[0]))) {
    const listed = lines.filter((line) => line.startsWith(`${specifier} `)).map((line) => line.split(/[ .]/)[1]);
    const entry = specifier
      .replace('web/domains', 'web/main/domains')
      .replace(each.manifest.name, join(each.folder, 'src'));
    const module = await import(specifier.includes('/contracts/') ? `${entry}.ts` : `${entry}/index.ts`);
    expect(listed, specifier).toEqual(expect.arrayContaining(Object.keys(module)));
  }
});

test('the OpenAPI document passes an independent validator', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(() => validator.resolveRefs()).not.toThrow();
});

test('every operation says that it may answer with a problem', () => {
  const problem = { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } };
  for (const { operationId, responses } of operations) expect(responses.default.content, operationId).toEqual(problem);
});

test('every GET operation answers as the document says', async ({ site, app, given }) => {
  const member = await given.admin();
  const routes = await arrangeRoutes({ app, given, member });
  const admin = await site.as(member);
  const statuses = {};
  for (const { method, pattern, url } of routes) {
    if (method === 'GET' && url.startsWith('/api/v1/'))
      statuses[pattern] = (await admin.api(`GET ${url.slice('/api/v1'.length)}`)).status;
  }

  const reads = operations.filter(({ method }) => method === 'GET');
  expect(Object.keys(statuses).toSorted()).toEqual(reads.map(({ pattern }) => pattern).toSorted());
  // A record may be hidden even from an Admin, and a read may need a query. A list that needs nothing must answer.
  for (const { pattern, parameters = [] } of reads) {
    const isOpenList = parameters.some(({ name }) => name === 'offset') && !parameters.some(({ required }) => required);
    expect(isOpenList ? [200] : [200, 204, 403, 404, 409, 422], pattern).toContain(statuses[pattern]);
  }
});

test('an answer that departs from the document is caught', async ({ site, given }) => {
  const { body: task, headers } = await (await site.as(await given.person())).api('POST /tasks', { title: 'A' });
  const check = (statusCode, changes) => () =>
    expectDocumented('POST', '/api/v1/tasks', { statusCode, headers, body: JSON.stringify({ ...task, ...changes }) });

  expect(check(201, {})).not.toThrow();
  expect(check(200, {})).toThrow();
  expect(check(422, {})).toThrow();
  for (const change of [{ title: undefined }, { state: 'lost' }, { createdAt: 'today' }, { extra: 1 }])
    expect(check(201, change), JSON.stringify(change)).toThrow();
});
