import * as fc from 'fast-check';
import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { arrangeRoutes, csrfOf, domains } from '../support/routes.ts';

const seed = 20_300_301;

const badText = [
  ...[
    '',
    ' ',
    '\0',
    'a\0b',
    '\ud800',
    '%',
    '\\',
    "'; --",
    '../..',
    '__proto__',
    'constructor',
    '😀'.repeat(300),
    'a\r\nb',
  ],
  ...['-1', '0', '1.5', '1e400', 'NaN', '99999999999999999999', '2147483648', 'true'],
  ...[
    '0000-00-00',
    '0000-01-01',
    '2030-02-30',
    '9999-12-31',
    '9998-12-31T23:59:59-23:59',
    '0001-01-01T00:00:00Z',
    '2030-01-01T25:00',
  ],
  ...[
    '00000000-0000-0000-0000-000000000000',
    '01900000-0000-7000-8000-00000000000g',
    '01900000-0000-7000-8000-00000000000A',
  ],
];
const badValue = fc.constantFrom(
  ...badText,
  null,
  true,
  -1,
  0.5,
  2 ** 31,
  2 ** 53,
  1e308,
  [],
  [null],
  [['a']],
  {},
  { toString: 1 },
);
const brokenJson = ['{', '{"a":}', 'null', '7', '"a"', '[]', '{"__proto__":{"a":1}}', '\0', '{"a":"\\u0000"}'];
const encode = (value) =>
  encodeURIComponent((typeof value === 'string' ? value : JSON.stringify(value)).toWellFormed());

/** A value that passes the schema, so that one bad field at a time gets as deep as it can. */
function plausible(schema, ids) {
  const [type] = [schema.type].flat();
  if (schema.enum) return schema.enum[0];
  if (type === 'object')
    return Object.fromEntries((schema.required ?? []).map((name) => [name, plausible(schema.properties[name], ids)]));
  const byFormat = {
    uuid: ids.member,
    email: 'new@example.org',
    date: '2030-04-01',
    'date-time': '2030-04-01T10:00:00Z',
  };
  return (
    byFormat[schema.format] ??
    { integer: Math.max(schema.minimum ?? 1, 1), boolean: true, array: [] }[type] ??
    'plausible text'
  );
}

/** Requests for one operation, each with one part spoiled. */
async function spoiled({ parameters = [], requestBody }, { pattern, url, values }, ids) {
  const schema = requestBody?.content['application/json']?.schema;
  const body = schema && plausible(schema, ids);
  const good = { url, payload: JSON.stringify(body) };
  const inUrl = parameters
    .filter((each) => each.in !== 'header')
    .map(({ name, in: place }) =>
      badValue.map((value) => ({
        ...good,
        url:
          place === 'query'
            ? `${url}?${name}=${encode(value)}`
            : pattern.replace(/:(\w+)/g, (_, each) => (each === name ? encode(value) : values[each])),
      })),
    );
  const inBody = Object.keys(schema?.properties ?? {}).map((name) =>
    badValue.map((value) => ({ url, payload: JSON.stringify({ ...body, [name]: value }) })),
  );
  const whole = fc.constantFrom(...brokenJson).map((payload) => ({ url: `${url}?sort=a&sort=b&x=%E0%A4%A`, payload }));
  const samples = [...inUrl, ...inBody, whole].map((arbitrary, index) =>
    fc.sample(arbitrary, { seed: seed + index + pattern.length, numRuns: 10 }),
  );
  return (await Promise.all(samples)).flat();
}

test.for(domains.map((domain) => [domain.name, domain]))(
  'no malformed request to %s gives a 500',
  async ([, domain], { site, app, given }) => {
    const member = await given.admin();
    const routes = await arrangeRoutes({ app, given, member }, [domain]);
    const { paths } = (await site.server.inject('/api/openapi.json')).json();
    const admin = await site.as(member);
    const failures = [];
    let sent = 0;
    function note(route, request, response) {
      sent++;
      if (response.statusCode >= 500) failures.push(`${route} ${JSON.stringify(request).slice(0, 200)}`);
    }

    // Deletions go last, so that the other operations still have their record.
    for (const route of routes.toSorted((a, b) => /DELETE|sign-out/.test(a.route) - /DELETE|sign-out/.test(b.route))) {
      const { method, pattern, url, values } = route;
      const operation = paths[pattern.replace(/:(\w+)/g, '{$1}')]?.[method.toLowerCase()];
      if (operation) {
        const headers = { authorization: `Bearer ${admin.secret}`, 'content-type': 'application/json' };
        for (const request of await spoiled(operation, route, { member: member.id })) {
          note(route.route, request, await site.server.inject({ method, headers, ...request }));
        }
      } else if (method === 'GET') {
        // A page is not in the document, but names its own parameters in its controls.
        const { document } = await admin.open(url);
        const names = [...document.querySelectorAll('main [name]')].map((control) => control.getAttribute('name'));
        const fields = [...new Set([...names, 'offset', 'back', 'version'])].filter((name) => !name.startsWith('_'));
        const posts = routes.some((each) => each.method === 'POST' && each.pattern === pattern) && names.length > 3;
        const form = posts && { ...(await admin.open(url)).values(), _csrf: await csrfOf(admin) };
        for (const [name, value] of await fc.sample(fc.tuple(fc.constantFrom(...fields), fc.constantFrom(...badText)), {
          seed,
          numRuns: 25,
        })) {
          const spoiledPath = pattern.replace(/:(\w+)/g, (_, each) =>
            name === fields[0] ? encode(value) : values[each],
          );
          note(route.route, [name, value], await admin.request({ url: `${spoiledPath}?${name}=${encode(value)}` }));
          if (form) note(`POST ${pattern}`, [name, value], await admin.post(url, { ...form, [name]: value }));
        }
      }
    }

    expect(failures).toEqual([]);
    expect(sent).toBeGreaterThanOrEqual(25);
  },
);
