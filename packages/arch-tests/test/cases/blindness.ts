import { type Case, type Cases, code, file, json, src, together, wired } from '../fixture/case.ts';
import { realSettings } from '../fixture/sandbox.ts';
import { schema } from '../fixture/schema.ts';

const cruiser = realSettings['.dependency-cruiser.cjs'];

/** Rules and a parser that have lost sight of the code. These cases share a run, and so one configuration. */
const blinded = (change: Case): Case => ({
  ...change,
  run: 'blinded',
  files: {
    ...change.files,
    '.dependency-cruiser.cjs': `${cruiser}
      module.exports.options.exclude = 'hidden';
      module.exports.forbidden.push({ name: 'idle', from: { path: '^packages/renamed/' }, to: { circular: true } });`,
  },
});

const exception = (entry: object): Case =>
  json('arch-exceptions.json', [{ rule: 'injected-clock', reason: 'Being moved', expires: '2999-12-31', ...entry }]);
const clockReader = src('web/orders/PLANT.ts');

export const blindnessCases: Cases = {
  'resolved-imports': {
    rejects: {
      'a missing file': code('web/orders', "import './missing.ts';"),
      'an alias that only the compiler knows': code('web/orders', "import type { Item } from '@stock/index.ts';"),
    },
    accepts: { 'a subpath of a library': code('application/orders', "import 'zod/mini';") },
  },
  'known-packages': {
    rejects: { 'another package': { files: { 'packages/PLANT/package.json': '»{}' } } },
    accepts: { 'an example with a manifest': { files: { 'examples/PLANT/package.json': '{}' } } },
  },
  'analysed-files': {
    rejects: {
      'a file outside any domain': file('application/PLANT.ts', '»'),
      'a folder among the contracts': file('application/contracts/PLANT/index.ts', '»'),
      JavaScript: file('web/orders/PLANT.mjs', '»'),
      'a declaration file': file('domain/orders/PLANT.d.ts', '»'),
      'an unknown extension': file('web/orders/PLANT.vue', '»'),
      'SQL outside the migrations': file('infrastructure/orders/PLANT.sql', '»'),
      'a nested manifest': file('web/orders/PLANT/package.json', '»{}'),
      'a syntax error': code('web/orders', 'const = 1;'),
      'a template that does not parse': file('web/orders/views/PLANT.eta', '»<%= it.name'),
      'a migration that does not parse': schema({ sql: '»CREATE TABEL x;' }),
      'an import in a template': file('web/orders/views/PLANT.eta', "\n»<% await import('../../stock/index.ts') %>"),
      'a symbolic link': {
        files: {},
        links: { [src('web/orders/PLANT')]: src('web/stock') },
        at: `${src('web/orders/PLANT')}:1`,
      },
      'a file that the import graph leaves out': blinded(file('web/orders/hidden.ts', '»')),
      'an import that it leaves out': blinded(code('web/stock', "import '../orders/hidden.ts';")),
    },
    accepts: { 'a locale file': file('web/orders/locales/PLANT.json', '{}') },
  },
  'applied-rules': {
    rejects: {
      'an import rule for a folder that is gone': blinded({ files: {}, at: '.dependency-cruiser.cjs:1' }),
      'a rule whose subjects are gone': blinded({
        files: { [src('infrastructure/stock/index.ts')]: null },
        at: 'packages/arch-tests/src/rules/announced-caches.ts:1',
      }),
    },
    accepts: {
      'a layer that one domain does not use': together(wired('PLANT'), file('domain/PLANT/index.ts', '')),
    },
  },
  'readable-settings': {
    rejects: {
      'an exception without a reason': { ...exception({ file: clockReader, reason: '» ' }), run: 'malformed' },
    },
    accepts: {
      'a comment in a project file': {
        files: {
          'packages/domain/tsconfig.json': '// Pure\n{ "extends": "../../tsconfig.base.json", "include": ["src"] }',
        },
      },
    },
  },
  'current-docs': {
    rejects: {
      'a map that is out of date': {
        files: { 'docs/developers/domains.md': '<!-- Written by `pnpm arch:docs` -->\n\n## Domain graph\n\n»None yet' },
      },
      'a missing page': { files: {}, at: 'docs/developers/rules.md:1' },
    },
    accepts: { 'text around the generated part': { files: { 'docs/developers/domains.md': '# Our domains\n\n' } } },
  },
  'live-exceptions': {
    rejects: {
      'an expired one': together(
        file('web/orders/PLANT.ts', 'Date.now();'),
        exception({ file: clockReader, expires: '»2001-01-01' }),
      ),
      'one that excuses nothing': exception({ file: `»${clockReader}` }),
      'one for another rule': together(
        file('web/orders/PLANT.ts', 'process.env;'),
        exception({ file: `»${clockReader}` }),
      ),
    },
    accepts: { 'one in force': together(code('web/orders', 'Date.now();'), exception({ file: clockReader })) },
  },
};
