import type { z } from 'zod';
import { anyone } from '../access.ts';
import { type JsonSchema, jsonSchemaOf } from '../json-schema.ts';
import type { Part } from '../module.ts';
import { type PageRoute, page } from '../pages/route.ts';
import { view } from '../pages/view.ts';
import { statusOf } from './openapi.ts';
import type { ApiRoute } from './route.ts';

interface FieldLine {
  readonly name: string;
  readonly type: string;
  readonly required: boolean;
  readonly description: string;
}

interface Operation extends Pick<ApiRoute, 'method' | 'url' | 'summary'> {
  readonly sections: readonly { readonly title: string; readonly fields: readonly FieldLine[] }[];
}

const reference = view<{ groups: readonly { name: string; operations: readonly Operation[] }[] }>(
  'kernel/api-reference',
);

/** Rendered on the server from the same schemas as the OpenAPI document, so it needs no script and no looser CSP. */
export function apiReference(modules: readonly Part[]): PageRoute {
  let groups: { name: string; operations: Operation[] }[] | undefined;
  return page('/api/docs', anyone, async ({ t }) => {
    groups ??= modules.flatMap(({ name, api }) => (api ? { name, operations: api.map(describe) } : []));
    return { title: t('api.title'), subtitle: t('api.intro'), main: [reference({ groups })] };
  });
}

function describe(route: ApiRoute): Operation {
  const fields = (schema: z.ZodType | undefined, io: 'input' | 'output'): FieldLine[] =>
    schema ? fieldsOf(jsonSchemaOf(schema, io), '', io === 'input') : [];
  const sections = [
    { title: 'Query', fields: fields(route.query, 'input') },
    { title: 'Body', fields: fields(route.body, 'input') },
  ].filter((section) => section.fields.length > 0);
  const answer = { title: `Response ${statusOf(route)}`, fields: fields(route.response, 'output') };
  return {
    method: route.method,
    url: route.url.replace(/:(\w+)/g, '{$1}'),
    summary: route.summary,
    sections: [...sections, answer],
  };
}

function fieldsOf({ properties = {}, required = [] }: JsonSchema, prefix: string, markRequired: boolean): FieldLine[] {
  return Object.entries(properties).flatMap(([name, schema]) => [
    {
      name: prefix + name,
      type:
        schema.enum?.map(String).join(' | ') ??
        [schema.type ?? 'any'].flat().join(' | ') + (schema.format ? ` (${schema.format})` : ''),
      required: markRequired && required.includes(name),
      description: schema.description ?? '',
    },
    ...fieldsOf(schema.items ?? schema, `${prefix}${name}${schema.items ? '[]' : ''}.`, markRequired),
  ]);
}
