import type { Actor, Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { Access, Params } from '../access.ts';
import type { Origin } from '../origin.ts';

interface ApiRequest<Subject, Who, Query, Body> {
  readonly actor: Who;
  /** What the route's access loaded. */
  readonly subject: Subject;
  readonly params: Params;
  readonly query: Query;
  readonly body: Body;
  /** For a route with a `signatureHeader`: the body as it was sent, and that header. Either may be empty. */
  readonly signed: { readonly text: string; readonly signature: string };
  readonly credentialId: Id | undefined;
  origin(): Origin;
  baseUrl(): URL;
}

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

interface Definition<
  Subject,
  Who extends Actor | undefined,
  Query extends z.ZodType,
  Body extends z.ZodType,
  Response extends z.ZodType,
> {
  /** Unique within the domain. With the domain's name it makes the operation's id: `tasks.create`. */
  readonly name: string;
  readonly summary: string;
  readonly access: Access<Subject, Who>;
  readonly query?: Query;
  readonly body?: Body;
  /** Only the fields that it lists are sent. With none, the answer is 204. */
  readonly response?: Response;
  readonly status?: 200 | 201;
  /** Set on a route whose failures must be remembered, or that calls a vendor. It runs outside a unit of work. */
  readonly countsFailures?: true;
  /** For a webhook, in lower case. Its body is not parsed, since the signature is over the exact text. */
  readonly signatureHeader?: string;
  /** The size of the file that the body may carry, on top of the usual limit. */
  readonly uploadBytes?: number;
  handle(request: ApiRequest<Subject, Who, z.output<Query>, z.output<Body>>): Promise<NoInfer<z.output<Response>>>;
}

export interface ApiRoute extends Definition<unknown, Actor, z.ZodType, z.ZodType, z.ZodType> {
  readonly method: Method;
  readonly url: string;
}

/** Defines an operation under `/api/v1`: `api('POST /tasks', { … })`. */
export function api<
  Subject,
  Who extends Actor | undefined,
  Query extends z.ZodType = z.ZodUndefined,
  Body extends z.ZodType = z.ZodUndefined,
  Response extends z.ZodType = z.ZodVoid,
>(route: `${Method} /${string}`, definition: Definition<Subject, Who, Query, Body, Response>): ApiRoute {
  const [method, path] = route.split(' ');
  return { ...(definition as unknown as ApiRoute), method: method as Method, url: `/api/v1${path}` };
}
