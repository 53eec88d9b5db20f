import { Agent, request } from 'node:http';

/** The only address that the benchmark listens on or connects to. */
export const host = '127.0.0.1';

export interface Call {
  readonly method?: 'POST' | 'PUT' | 'PATCH';
  readonly path: string;
  readonly token?: string;
  readonly json?: object;
  /** A form, with the cookie that its page set. */
  readonly form?: { readonly body: string; readonly cookie: string };
  /** How long the answer may take. By default 30. */
  readonly seconds?: number;
}

export interface Answer {
  readonly status: number;
  readonly body: Buffer;
  /** Each as `name=value`. */
  readonly cookies: readonly string[];
}

const agent = new Agent({ keepAlive: true });

/** The API takes a token as a bearer, and the pages take it as the session cookie. */
export function headersOf(port: number, { path, token, json, form }: Call): Record<string, string> {
  const credential: Record<string, string> = path.startsWith('/api/')
    ? { authorization: `Bearer ${token}` }
    : { cookie: `guildhall${port}_session=${token}${form ? `; ${form.cookie}` : ''}` };
  return {
    host: `${host}:${port}`,
    ...(token && credential),
    ...(form && { 'content-type': 'application/x-www-form-urlencoded' }),
    ...(json && { 'content-type': 'application/json', 'content-length': `${Buffer.byteLength(JSON.stringify(json))}` }),
  };
}

export function send(port: number, call: Call): Promise<Answer> {
  const { method, path, json, form, seconds = 30 } = call;
  return new Promise((resolve, reject) => {
    const outgoing = request({
      host,
      port,
      method,
      path,
      agent,
      headers: headersOf(port, call),
      timeout: seconds * 1000,
    });
    outgoing
      .on('timeout', () => outgoing.destroy(new Error(`${path} got no answer in ${seconds} s`)))
      .on('error', reject);
    outgoing.on('response', (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
      const cookies = response.headers['set-cookie']?.map((each) => each.slice(0, each.indexOf(';'))) ?? [];
      response.on('end', () => resolve({ status: response.statusCode ?? 0, body: Buffer.concat(chunks), cookies }));
    });
    outgoing.end(json ? JSON.stringify(json) : form?.body);
  });
}

/** Gives the body of a 2xx answer, and fails on any other. A redirect to the sign-in page is not a fast page. */
export async function fetchBody(port: number, call: Call): Promise<Buffer> {
  const { status, body } = await send(port, call);
  if (status < 200 || status > 299)
    throw new Error(`${call.path} answered ${status}: ${body.toString('utf8', 0, 300)}`);
  return body;
}

export async function fetchJson<Body>(port: number, call: Call): Promise<Body> {
  return JSON.parse((await fetchBody(port, call)).toString());
}
