import { type Case, type Cases, json } from '../fixture/case.ts';

const manifest = (layer: string, patch: object): Case => json(`packages/${layer}/package.json`, patch);
const project = (layer: string, patch: object): Case => json(`packages/${layer}/tsconfig.json`, patch);

export const settingCases: Cases = {
  manifests: {
    rejects: {
      'a library in domain': manifest('domain', { dependencies: { '»PLANT': '1' } }),
      'an unlisted library in application': manifest('application', { peerDependencies: { '»axios': '1' } }),
      'an outer layer': manifest('application', { devDependencies: { '»@guildhall/infrastructure': 'workspace:*' } }),
      'the ORM in web': manifest('web', { devDependencies: { '»drizzle-orm': '1' } }),
      'HTTP in infrastructure': manifest('infrastructure', { optionalDependencies: { '»@fastify/cookie': '1' } }),
      'the driver at the root': json('package.json', { devDependencies: { '»postgres': '1' } }),
      'a layer at the root': json('package.json', { dependencies: { '»@guildhall/web': 'workspace:*' } }),
      'a library under another name': manifest('web', { dependencies: { '»PLANT': 'npm:drizzle-orm@1' } }),
      'a layer under another name': manifest('infrastructure', {
        dependencies: { '»PLANT': 'workspace:@guildhall/web@*' },
      }),
      'path aliases': manifest('domain', { '»imports': { '#*': './src/*' } }),
      'an export of every file': manifest('domain', { exports: { '»./src/*': './src/*' } }),
      'an export whose conditions disagree': manifest('domain', {
        exports: { '»./PLANT': { 'guildhall-source': './src/PLANT/index.ts', default: './dist/stock/index.js' } },
      }),
    },
    accepts: {
      'a test library in domain': manifest('domain', { devDependencies: { 'fast-check': '1' } }),
      'a new library in infrastructure': manifest('infrastructure', { dependencies: { nodemailer: '1' } }),
      'another entry point of web': manifest('web', {
        exports: { './PLANT': { 'guildhall-source': './src/main/PLANT.ts', default: './dist/main/PLANT.js' } },
      }),
    },
  },
  'isolated-installs': {
    rejects: {
      hoisting: {
        files: {
          'pnpm-workspace.yaml': 'packages: [packages/*]\n»publicHoistPattern: [drizzle-orm]\n»nodeLinker: hoisted',
        },
      },
    },
    accepts: {
      'the default, spelt out': { files: { 'pnpm-workspace.yaml': '# nodeLinker: hoisted\nnodeLinker: isolated' } },
    },
  },
  'compiler-options': {
    rejects: {
      "Node's types in application": project('application', { compilerOptions: { '»types': ['node'] } }),
      'the DOM in domain': project('domain', { compilerOptions: { lib: ['es2023', '»dom'] } }),
      'the DOM in every package': json('tsconfig.base.json', { compilerOptions: { lib: ['»es2023.full'] } }),
      'a path alias': project('web', { compilerOptions: { '»paths': { '~/*': ['./src/*'] } } }),
      'a path alias in every package': json('tsconfig.base.json', { compilerOptions: { '»paths': { orm: ['./x'] } } }),
      'a path alias at the root': json('tsconfig.json', { compilerOptions: { '»paths': { orm: ['./x'] } } }),
      'a reference to an outer layer': project('application', { references: [{ path: '»../infrastructure' }] }),
      'another base': project('infrastructure', { extends: '»./loose.json' }),
      'a file left out': project('web', { '»exclude': ['src/orders'] }),
      'a file from outside': project('domain', { '»files': ['../web/src/main/index.ts'] }),
    },
    accepts: { 'a newer language library': project('application', { compilerOptions: { lib: ['esnext'] } }) },
  },
};
