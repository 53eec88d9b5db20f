import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';
import { servedDocument } from '../../../../scripts/surface/openapi.ts';

/** Made once, by a site of its own, so that asking for it never shows in a test's log or rate limit. */
export const document = await servedDocument();

/** As the router tries them: a fixed segment before a key. */
export const operations = Object.entries(document.paths)
  .toSorted(([one], [other]) => (one < other ? -1 : 1))
  .flatMap(([path, item]) =>
    Object.entries(item).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      pattern: path.replace(/\{(\w+)\}/g, ':$1'),
      matcher: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]*')}$`),
    })),
  );

const ajv = addFormats(new Ajv({ strict: false, logger: false, allErrors: true }));

const problem = { content: { 'application/problem+json': { schema: document.components.schemas.Problem } } };

/** Fails unless the document promises this status, media type and body for the request. */
export function expectDocumented(method, url, { statusCode, headers, body }) {
  const label = `${statusCode} to ${method} ${url.slice(0, 200)} is as the OpenAPI document says`;
  const operation = operations.find((each) => each.method === method && each.matcher.test(url.split('?')[0]));
  const promised = statusCode >= 400 ? problem : operation?.responses[statusCode];
  expect(promised, label).toBeDefined();
  if (!promised.content) return expect(body, label).toBe('');

  const mediaType = headers['content-type']?.split(';')[0];
  expect(Object.keys(promised.content), label).toContain(mediaType);
  const validate = ajv.compile(promised.content[mediaType].schema);
  expect(validate(JSON.parse(body)) ? [] : validate.errors, label).toEqual([]);
}
