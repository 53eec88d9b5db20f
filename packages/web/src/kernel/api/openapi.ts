import swagger from '@fastify/swagger';
import type { FastifyInstance, FastifySchema } from 'fastify';
import { anyone } from '../access.ts';
import { sendWithETag } from '../conditional.ts';
import { jsonSchemaOf } from '../json-schema.ts';
import { idempotencyHeader } from './idempotency.ts';
import { problemDetails } from './problem-details.ts';
import type { ApiRoute } from './route.ts';

/** Collects the routes that are added after it into `/api/openapi.json`. */
export async function describeApi(app: FastifyInstance): Promise<void> {
  app.addSchema({ $id: 'Problem', ...jsonSchemaOf(problemDetails, 'output') });
  await app.register(swagger, {
    hideUntagged: true,
    refResolver: { buildLocalReference: (schema) => String(schema.$id) },
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Guildhall API', version: '1' },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
  });
  let document: Buffer | undefined;
  app.get('/api/openapi.json', { config: { access: anyone } }, (request, reply) => {
    document ??= Buffer.from(JSON.stringify(app.swagger()));
    return sendWithETag(request, reply.type('application/json; charset=utf-8'), document);
  });
}

export const statusOf = (route: ApiRoute): number => route.status ?? (route.response ? 200 : 204);

export function operationSchema(domain: string, route: ApiRoute): FastifySchema {
  const { name, summary, access, method, query, body, response, url } = route;
  const parameters = [...url.matchAll(/:(\w+)/g)].map(([, parameter]) => [parameter, { type: 'string' }]);
  const success = response ? jsonSchemaOf(response, 'output') : { type: 'null' };
  return {
    operationId: `${domain}.${name}`,
    tags: [domain],
    summary,
    security: access.needsSignIn ? [{ token: [] }] : [],
    ...(parameters.length > 0 && { params: { type: 'object', properties: Object.fromEntries(parameters) } }),
    ...(method !== 'GET' && { headers: idempotencyHeader(route) }),
    ...(query && { querystring: jsonSchemaOf(query, 'input') }),
    ...(body && { body: jsonSchemaOf(body, 'input') }),
    response: {
      [statusOf(route)]: { description: 'Success', ...success },
      ...(method === 'GET' && !access.needsSignIn && { 304: { description: 'The ETag still holds', type: 'null' } }),
      default: { description: 'A problem', content: { 'application/problem+json': { schema: { $ref: 'Problem#' } } } },
    },
  };
}
