import { describe, expect, test } from 'vitest';
import { routeBreaks, servedHttp } from '../../../../scripts/pins/http.ts';
import { migrationBreaks, migrationChecksums } from '../../../../scripts/pins/migrations.ts';
import { openApiBreaks } from '../../../../scripts/pins/openapi-breaks.ts';
import { pinnedReleases } from '../../../../scripts/pins/release.ts';
import { signatureBreaks } from '../../../../scripts/pins/signatures.ts';

const today = await servedHttp();
const first = pinnedReleases().find(({ version }) => version === '0.1.0');

describe.for(pinnedReleases())('since $version', ({ read }) => {
  test('no migration was edited', () => {
    expect(migrationBreaks(read('migrations.json'), migrationChecksums())).toEqual([]);
  });

  test('every operation, parameter, field and page is still there', () => {
    expect(openApiBreaks(read('openapi.json.gz'), today.document)).toEqual([]);
    expect(routeBreaks(read('routes.json'), today.routes)).toEqual([]);
  });

  test('every export is still there, with a signature that fits', async () => {
    expect(await signatureBreaks(read('declarations.json.gz'))).toEqual([]);
  });
});

test('an edited migration, a removed one and a removed page are caught', () => {
  const planted = { ...first.read('migrations.json'), 'tasks/0000_create': 'another', 'tasks/0999_lost': 'any' };
  expect(migrationBreaks(planted, migrationChecksums())).toEqual([
    'The migration tasks/0000_create was edited',
    'The migration tasks/0999_lost is gone',
  ]);
  expect(routeBreaks(['GET /tasks/:renamed', 'GET /lost'], today.routes)).toEqual(['GET /lost is gone']);
});

test.for([
  ['is gone', ({ path }) => delete path.patch],
  ['is no longer named tasks.update', ({ path }) => Object.assign(path.patch, { operationId: 'tasks.edit' })],
  ['header.Idempotency-Key is gone', ({ path }) => path.patch.parameters.pop()],
  [
    'query.why is newly required',
    ({ path }) => path.patch.parameters.push({ in: 'query', name: 'why', required: true }),
  ],
  ['body.title is gone', ({ body }) => delete body.properties.title],
  ['body.title is newly required', ({ body }) => Object.assign(body, { required: ['title'] })],
  ['body.title has a tighter maxLength', ({ body }) => body.properties.title.maxLength--],
  ['body.title has a tighter minLength', ({ body }) => body.properties.title.minLength++],
  ['body.dueOn no longer takes string,null', ({ body }) => body.properties.dueOn.type.pop()],
  ['200 is gone', ({ path }) => delete path.patch.responses[200]],
  ['200.title is gone', ({ answer }) => delete answer.properties.title],
  ['200.id may now be missing', ({ answer }) => answer.required.shift()],
  ['200.id may now be string,null', ({ answer }) => Object.assign(answer.properties.id, { type: ['string', 'null'] })],
  ['200.state has lost the value completed', ({ answer }) => answer.properties.state.enum.pop()],
  [undefined, ({ body }) => Object.assign(body.properties, { colour: { type: 'string' } }).title.maxLength++],
  [undefined, ({ answer }) => answer.required.push('colour') && answer.properties.state.enum.push('paused')],
])('a planted change to an operation gives: %s', ([expected, plant]) => {
  const [released, changed] = [first.read('openapi.json.gz'), first.read('openapi.json.gz')];
  const path = changed.paths['/api/v1/tasks/{id}'];
  const [body, answer] = [path.patch.requestBody, path.patch.responses[200]].map(
    ({ content }) => content['application/json'].schema,
  );
  plant({ path, body, answer });
  expect(openApiBreaks(released, changed)).toEqual(expected ? [`PATCH /api/v1/tasks/{id} ${expected}`] : []);
});

test('planted breaks in signatures are caught, and harmless changes are not', async () => {
  // The release is altered, so today's code seems to have made the opposite change.
  const released = first.read('declarations.json.gz');
  const alter = (file, from, to) => {
    const path = `packages/${file.replace('/', '/dist/')}.d.ts`;
    expect(released.files[path]).toMatch(from);
    released.files[path] = released.files[path].replace(from, to);
  };
  released.entryPoints['@guildhall/domain/lost'] = released.entryPoints['@guildhall/domain/tasks'];
  alter('domain/kernel/money', /$/, 'export declare const lost: 1;');
  alter('domain/kernel/money', ': Money, quantity: number', ': Money');
  alter('application/tasks/ports', /withTitles.*/, '');
  alter('application/contracts/privacy', 'eraseDue()', 'lost(): void; eraseDue()');
  alter('application/contracts/privacy', 'cancelErasure(actorId: ActorId', 'cancelErasure(actorId: ActorId | number');
  alter('application/contracts/setup', 'begin(): Promise<string | undefined>', 'begin(): Promise<string>');
  alter('application/contracts/setup', /const administrator: z.ZodObject<\{/, '$& lost: z.ZodOptional<z.ZodString>;');
  alter('application/roles/service', /readonly people: .*/, '');
  alter('infrastructure/kernel/database/database', 'readonly poolSize?', 'readonly lost?: 1; readonly poolSize?');
  // Harmless: a contract gains a method, an answer a field, a function an optional argument, and a layer an export.
  alter('application/contracts/audit', /recordMany.*/, '');
  alter('application/contracts/mail', 'configured: z.ZodBoolean;', '');
  alter('application/contracts/places', 'get(code: string, scope?: Scope)', 'get(code: string)');
  alter('infrastructure/kernel/index', /export \{ tidyAfterBulkLoad.*/, '');

  const breaks = (await signatureBreaks(released)).map((each) => each.replace('@guildhall/', ''));
  expect(breaks).toEqual(
    expect.arrayContaining([
      'domain/lost is gone',
      'domain/kernel lost is gone',
      'domain/kernel times(1) is newly required',
      'application/tasks createTasksService(0).tasks.withTitles is newly required',
      'application/roles createRolesService(0).people is newly required',
      'application/contracts/privacy PrivacyService.lost is gone',
      expect.stringContaining('PrivacyService.cancelErasure(0) was'),
      expect.stringContaining('SetupService.begin() was string, and is string | undefined'),
      'application/contracts/setup administrator._input.lost is gone',
      'infrastructure/kernel connect(0).lost is gone',
    ]),
  );
  const planted = /lost|times|withTitles|createRolesService|cancelErasure|begin/;
  expect(breaks.filter((each) => !planted.test(each))).toEqual([]);
});
