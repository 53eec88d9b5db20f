import type { JsonSchema } from '../../packages/web/src/kernel/json-schema.ts';
import { readConfiguration } from '../../packages/web/src/main/configuration.ts';
import { composeGuildhall } from '../../packages/web/src/main/guildhall.ts';
import { createLogger } from '../../packages/web/src/main/logger.ts';
import { composeSite } from '../../packages/web/src/main/site.ts';

interface Content {
  readonly content?: { readonly 'application/json'?: { readonly schema: JsonSchema } };
}

export interface Parameter {
  readonly name: string;
  readonly in: 'path' | 'query' | 'header';
  readonly required?: boolean;
  readonly description?: string;
  readonly schema: JsonSchema;
}

export interface Operation {
  readonly operationId: string;
  readonly summary: string;
  readonly parameters?: readonly Parameter[];
  readonly requestBody?: Content;
  readonly security?: readonly object[];
  readonly responses: Readonly<Record<string, Content>>;
}

export interface OpenApiDocument {
  readonly paths: Readonly<Record<string, Readonly<Record<string, Operation>>>>;
  readonly components: { readonly schemas: { readonly Problem: JsonSchema } };
}

/** The document as the site serves it. That takes no query, so no connection is ever opened. */
export async function servedDocument(): Promise<OpenApiDocument> {
  const configuration = readConfiguration({ LOG_LEVEL: 'error' });
  const guildhall = composeGuildhall({ url: 'postgres://127.0.0.1/unused' });
  const site = composeSite(guildhall, configuration, createLogger(configuration));
  try {
    const response = await site.inject('/api/openapi.json');
    if (response.statusCode !== 200) throw new Error(`The site gave no OpenAPI document: ${response.body}`);
    return response.json();
  } finally {
    await site.close();
    await guildhall.close();
  }
}
