import type { JsonSchema } from '../../packages/web/src/kernel/json-schema.ts';
import type { OpenApiDocument, Operation, Parameter } from './openapi.ts';
import { type Aliases, block, documented, typeOf } from './schema-type.ts';
import { sharedTypes } from './shared-types.ts';

interface Method {
  readonly domain: string;
  readonly name: string;
  readonly signature: string;
  readonly endpoint: string;
}

/** The client's types, and the table from which it makes its methods. */
export function clientSource({ paths, components }: OpenApiDocument): string {
  const operations = Object.values(paths).flatMap((item) => Object.values(item));
  const { aliases, declarations } = sharedTypes(
    operations.map((operation) => [operation.operationId, answerOf(operation) ?? {}]),
  );
  const methods = Object.entries(paths)
    .flatMap(([path, item]) =>
      Object.entries(item).map(([verb, operation]) => methodOf(verb, path, operation, aliases)),
    )
    .toSorted((one, other) => `${one.domain} ${one.name}`.localeCompare(`${other.domain} ${other.name}`, 'en'));
  const twin = methods.find(
    ({ domain, name }, at) => methods[at + 1]?.domain === domain && methods[at + 1]?.name === name,
  );
  if (twin) throw new Error(`Two operations are named ${twin.domain}.${twin.name}.`);

  const byDomain = (part: 'signature' | 'endpoint', end: string): string =>
    block(
      [...Map.groupBy(methods, ({ domain }) => domain)].map(
        ([domain, own]) => `${domain}: ${block(own.map((method) => method[part]))}${end}`,
      ),
    );
  return `// Written by \`pnpm surface\` from the OpenAPI document. Change the contract or the route, not this file.
import type { CallOptions, ChangeOptions, Endpoints, Key, Listing } from './operation.ts';

/** RFC 9457. */
export interface Problem ${typeOf(components.schemas.Problem)}

${declarations}

/** Every operation of the API, by domain. */
export interface Client ${byDomain('signature', ';')}

export const endpoints: Endpoints = ${byDomain('endpoint', ',')};
`;
}

const answerOf = ({ responses }: Operation): JsonSchema | undefined =>
  (responses[200] ?? responses[201])?.content?.['application/json']?.schema;

function methodOf(verb: string, path: string, operation: Operation, aliases: Aliases): Method {
  const { operationId, summary, parameters = [], requestBody } = operation;
  const [domain = '', name = ''] = operationId.split('.');
  const query = querySchema(parameters.filter((parameter) => parameter.in === 'query'));
  const body = requestBody?.content?.['application/json']?.schema;
  const answer = answerOf(operation);
  const inputs = Object.entries({ body, query }).filter((input): input is [string, JsonSchema] => !!input[1]);
  const mayOmit = inputs.every(([, { type, required = [] }]) => type === 'object' && required.length === 0);
  const repeatable = parameters.some((parameter) => parameter.name.toLowerCase() === 'idempotency-key');
  const list = [
    ...[...path.matchAll(/\{(\w+)\}/g)].map(([, key]) => `${key}: Key`),
    ...inputs.map(([input, schema]) => `${input}${mayOmit ? '?' : ''}: ${typeOf(schema)}`),
    `options?: ${repeatable ? 'ChangeOptions' : 'CallOptions'}`,
  ].join(', ');
  const result = answer ? typeOf(answer, aliases) : 'void';
  const isPaged = query?.properties?.offset && answer?.properties?.rows && answer.properties.total;
  const pageSize = isPaged ? query.properties?.limit?.maximum : undefined;
  const endpoint = { method: verb.toUpperCase(), path, inputs: inputs.map(([input]) => input), pageSize };
  return {
    domain,
    name,
    signature: documented(
      `${summary}.`,
      pageSize ? `${name}: Listing<[${list}], ${result}>;` : `${name}: (${list}) => Promise<${result}>;`,
    ),
    endpoint: `${name}: ${JSON.stringify(endpoint)},`,
  };
}

function querySchema(parameters: readonly Parameter[]): JsonSchema | undefined {
  if (parameters.length === 0) return undefined;
  return {
    type: 'object',
    properties: Object.fromEntries(
      parameters.map(({ name, schema, description }) => [name, { ...schema, description }]),
    ),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  };
}
