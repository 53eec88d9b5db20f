import type { OpenApiDocument, Operation } from '../surface/openapi.ts';
import { answerBreaks, inputBreaks, type Schema } from './schema-breaks.ts';

interface Body {
  readonly required?: boolean;
  readonly content?: Readonly<Record<string, { readonly schema: Schema } | undefined>>;
}

/** Lists what a caller of the released API would miss in today's. */
export function openApiBreaks(released: OpenApiDocument, today: OpenApiDocument): string[] {
  const operations = Object.entries(released.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, was]) => {
      const is = today.paths[path]?.[method];
      return (is ? [...operationBreaks(was, is)] : ['is gone']).map(
        (each) => `${method.toUpperCase()} ${path} ${each}`,
      );
    }),
  );
  const problem = answerBreaks(released.components.schemas.Problem, today.components.schemas.Problem, 'Problem');
  return [...operations, ...problem];
}

function* operationBreaks(was: Operation, is: Operation): Generator<string> {
  if (was.operationId !== is.operationId) yield `is no longer named ${was.operationId}`;
  if (was.security?.length === 0 && is.security?.length !== 0) yield 'newly needs a token';
  for (const place of ['path', 'query', 'header']) {
    yield* inputBreaks(parametersIn(was, place), parametersIn(is, place), place);
  }
  const [body, bodyNow]: (Body | undefined)[] = [was.requestBody, is.requestBody];
  if (bodyNow?.required && !body?.required) yield 'body is newly required';
  yield* bodyBreaks(body, bodyNow, 'body', inputBreaks);
  for (const [status, answer] of Object.entries(was.responses)) {
    if (is.responses[status]) yield* bodyBreaks(answer, is.responses[status], status, answerBreaks);
    else yield `${status} is gone`;
  }
}

function parametersIn({ parameters = [] }: Operation, place: string): Schema {
  const here = parameters.filter((parameter) => parameter.in === place);
  return {
    properties: Object.fromEntries(here.map(({ name, schema }) => [name, schema])),
    required: here.filter(({ required }) => required).map(({ name }) => name),
  };
}

function bodyBreaks(was: Body | undefined, is: Body | undefined, path: string, compare: typeof inputBreaks): string[] {
  return Object.entries(was?.content ?? {}).flatMap(([type, old]) => {
    const next = is?.content?.[type];
    return old && next ? [...compare(old.schema, next.schema, path)] : `${path} is no longer ${type}`;
  });
}
