import { globSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { languages } from '@guildhall/application/kernel';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { arrangeRoutes } from '../support/routes.ts';

const packages = fileURLToPath(new URL('../../../', import.meta.url));
const read = (pattern) => globSync(pattern, { cwd: packages }).map((path) => readFileSync(packages + path, 'utf8'));
const entriesOf = (language) =>
  read(`web/src/*/locales/${language}.json`).flatMap((text) => Object.entries(JSON.parse(text)));
const english = new Map(entriesOf('en'));

function argumentsOf(message, language) {
  const names = (elements) =>
    elements.flatMap(({ type, value, options = {} }) => [
      ...(type === 0 || !value ? [] : [value]),
      ...Object.values(options).flatMap((option) => names(option.value)),
    ]);
  return [...new Set(names(new IntlMessageFormat(message, language, undefined, { ignoreTag: true }).getAst()))].sort();
}

test.for(languages)('%s has each message once, with the same arguments as English', (language) => {
  const shape = (entries, code) => [...entries].map(([key, message]) => `${key}(${argumentsOf(message, code)})`).sort();
  expect(shape(entriesOf(language), language)).toEqual(shape(english, 'en'));
});

test('every message that the code names exists', () => {
  // Pages throw on a missing key, but a rule's code or an audit action may be rare. Any dotted word in quotes that
  // starts like a known key must be a message, an audit action, or the start of a family of messages.
  const prefixes = new Set([...english.keys()].map((key) => key.split('.')[0]));
  const sources = read('{domain,application,infrastructure,web}/src/**/*.{ts,eta}').map((text) =>
    text.replace(/EventType<[^=]*= \{[^}]*\}/g, ''),
  );
  const named = sources.flatMap((text) => [...text.matchAll(/'([a-z]\w*(?:\.\w+)+)'/g)].map(([, key]) => key));
  const keys = named.filter(
    (key) => prefixes.has(key.split('.')[0]) && !/\.(ts|js|css|svg|json|csv|xlsx|ics)$/.test(key),
  );
  const isKnown = (key) =>
    english.has(key) || english.has(`action.${key}`) || [...english.keys()].some((each) => each.startsWith(`${key}.`));

  expect(keys.length).toBeGreaterThan(200);
  expect(keys.filter((key) => !isKnown(key))).toEqual([]);
});

test.for(languages)(
  'every page renders in %s, with no id or missing value showing',
  async (language, { site, app, given }) => {
    const member = await given.admin();
    const routes = await arrangeRoutes({ app, given, member });
    const admin = await site.as(member, { 'accept-language': language });
    const pages = routes.filter(
      ({ method, takesToken, expected }) => method === 'GET' && !takesToken && expected !== 'hidden',
    );

    for (const { url } of pages) {
      const page = await admin.open(url);
      if (!page.document.querySelector('main')) continue;
      expect([url, page.status, page.document.documentElement.lang]).toEqual([url, 200, language]);
      if (url !== '/api/docs')
        expect(page.text, url).not.toMatch(/undefined|\bnull\b|NaN|\[object|[0-9a-f]{8}-[0-9a-f]{4}-/);
    }
    expect(pages.length).toBeGreaterThan(25);
  },
);

test('the browser chooses the language, until the switch overrides it', async ({ site }) => {
  const visitor = site.anonymous({ 'accept-language': 'de, es-MX;q=0.8, en;q=0.5' });
  const page = await visitor.open('/sign-in');
  expect(page.title).toBe('Iniciar sesión');

  expect((await visitor.open(page.document.querySelector('a[lang=tr]').getAttribute('href'))).title).toBe('Giriş yap');
  expect((await visitor.open('/sign-in')).title).toBe('Giriş yap');
  expect((await site.anonymous({ 'accept-language': 'de' }).open('/sign-in')).title).toBe('Sign in');
});

test("plurals, validation messages and dates are the reader's, in the organisation's zone", async ({
  site,
  app,
  given,
}) => {
  const person = await given.person();
  await given.team({ name: 'Uno', members: [person] });
  await given.team({ name: 'Dos', members: [person, await given.person()] });
  await app.organisation.update(null, { timeZone: 'Pacific/Auckland' });
  const member = await site.as(person, { 'accept-language': 'es' });

  expect((await member.open('/teams')).text).toMatch(/Dos.*2 miembros.*Uno.*1 miembro\b/);
  const form = await member.open('/tasks/new');
  expect((await form.submit({ title: 'a'.repeat(257) })).errors).toEqual({ title: 'Usa como máximo 256 caracteres.' });
  expect((await form.submit({ title: 'A' })).text).toContain('2 mar 2030, 1:00');
  expect((await member.api('POST /tasks', {})).body.errors[0].detail).toBe('Este campo es obligatorio.');
});
