import { type Cases, code, file, src, together } from '../fixture/case.ts';
import { spellings } from './spellings.ts';

export const layerCases: Cases = {
  'layer-direction': {
    rejects: {
      ...spellings('application/orders', '@guildhall/infrastructure/orders'),
      'application from domain': code('domain/orders', "import '@guildhall/application/kernel';"),
      'web from infrastructure': code('infrastructure/orders', "import '@guildhall/web/main';"),
      "a path into another package's source": code('domain/orders', "import '../../../web/src/orders/index.ts';"),
      "a path into another package's dist": together(
        { files: { 'packages/infrastructure/dist/PLANT.js': '' } },
        code('application/orders', "import '../../../infrastructure/dist/PLANT.js';"),
      ),
    },
    accepts: {
      'an inner layer': code('infrastructure/orders', "import type { Order } from '@guildhall/domain/orders';"),
      'an import in a comment or a string': code(
        'domain/orders',
        "// import '@guildhall/web/main';",
        `export const text = "import '@guildhall/web/main'";`,
      ),
    },
  },
  'client-without-server': {
    rejects: {
      'the web kernel': code('web/client', "import '../kernel/index.ts';"),
      "a contract's types": code('web/client', "import type {} from '@guildhall/application/contracts/orders';"),
      'a library of the server': code('web/client', "import 'fastify';"),
      'a Node module': code('web/client', "import 'node:crypto';"),
    },
    accepts: { 'its own folder': code('web/client', "import './index.ts';") },
  },
  'domain-without-libraries': {
    rejects: {
      'a library': code('domain/orders', "import { z } from 'zod';"),
      "a root library's types": code('domain/kernel', "import type { Mock } from 'vitest';"),
      'a Node module': code('domain/orders', "import { randomUUID } from 'node:crypto';"),
    },
    accepts: { 'the kernel': code('domain/orders', "import type { Id } from '../kernel/index.ts';") },
  },
  'application-without-io': {
    rejects: {
      'the ORM': code('application/orders', "import type { SQL } from 'drizzle-orm';"),
      'the HTTP server': code('application/orders', "import 'fastify';"),
      'Node I/O': code('application/orders', "import { readFile } from 'node:fs/promises';"),
      'Node I/O without its prefix': code('application/kernel', "import fs from 'fs';"),
      "a path into another package's node_modules": code(
        'application/orders',
        "import '../../../infrastructure/node_modules/drizzle-orm/index.js';",
      ),
    },
    accepts: { 'zod and Temporal': code('application/orders', "import 'zod';", "import 'temporal-polyfill';") },
  },
  'pure-layers': {
    rejects: {
      fetch: code('application/orders', "fetch('/');"),
      'a declared global': code('domain/orders', 'declare const process: { exit(): void };', 'process.exit();'),
      'a cast of globalThis': code('domain/orders', "(globalThis as Global).fetch('/');"),
    },
    accepts: {
      'a parameter or a property with such a name': code(
        'application/orders',
        'export const run = (fetch: () => void, { process }: Steps) => ({ console: fetch(), document: process.window });',
      ),
      'fetch in infrastructure': code('infrastructure/orders', "fetch('/');"),
    },
  },
  'web-without-infrastructure': {
    rejects: {
      "its own domain's adapters": code(
        'web/orders',
        "import { ordersPorts } from '@guildhall/infrastructure/orders';",
      ),
      'the type of the stores': code('web/kernel', "import type { Stores } from '@guildhall/infrastructure/kernel';"),
      'the ORM, even in main': code('web/main', "import 'drizzle-orm';"),
    },
    accepts: { 'infrastructure in main': code('web/main', "import '@guildhall/infrastructure/stock';") },
  },
  'web-without-ports': {
    rejects: {
      'a repository': code('web/orders', "import type { StepRepository } from '@guildhall/application/orders';"),
      'the ports, renamed': code(
        'web/orders',
        "import type { OrdersPorts as X } from '@guildhall/application/orders';",
      ),
      'a port with any name': code('web/orders', "import type { Payments } from '@guildhall/application/orders';"),
      'a service factory': code('web/orders', "export { createOrdersService } from '@guildhall/application/orders';"),
      'a namespace': code('web/orders', "import * as orders from '@guildhall/application/orders';"),
      'a dynamic import': code('web/orders', "await import('@guildhall/application/orders');"),
      'an import in a type': code('web/orders', "type X = import('@guildhall/application/orders').OrdersPorts;"),
      'the generic repository': code('web/kernel', "import type { Repository } from '@guildhall/application/kernel';"),
      'a repository that a contract renames': together(
        file('application/contracts/PLANT.ts', "export type { Repository as Rows } from '../kernel/index.ts';"),
        code('web/orders', "import type { Rows } from '@guildhall/application/contracts/PLANT';"),
      ),
    },
    accepts: {
      'its policy, any contract and the kernel': code(
        'web/orders',
        "import { ordersPolicy } from '@guildhall/application/orders';",
        "import * as stock from '@guildhall/application/contracts/stock';",
        "import type { Clock } from '@guildhall/application/kernel';",
      ),
      'a service factory in main': code(
        'web/main',
        "import { createOrdersService } from '@guildhall/application/orders';",
      ),
    },
  },
  'infrastructure-without-http': {
    rejects: {
      fastify: code('infrastructure/orders', "import type { FastifyRequest } from 'fastify';"),
      'a plugin': code('infrastructure/kernel', "import '@fastify/cookie';"),
      "Node's server": code('infrastructure/orders', "import { createServer } from 'node:http';"),
    },
    accepts: { 'other Node modules': code('infrastructure/orders', "import 'node:crypto';") },
  },
  'service-without-policy': {
    rejects: {
      'the policy': code('application/orders', "import { ordersPolicy } from './policy.ts';"),
      'the policy through the index': code('application/orders', "import { ordersPolicy } from './index.ts';"),
    },
    accepts: { 'a policy that imports one': file('application/orders/PLANT-policy.ts', "import './policy.ts';") },
  },
  'source-imports-source': {
    rejects: {
      'a test': together(
        { files: { 'packages/web/test/PLANT.ts': '' } },
        code('web/main', "import '../../test/PLANT.ts';"),
      ),
      'a script': together(
        { files: { 'packages/infrastructure/scripts/PLANT.ts': "export * from '../src/stock/index.ts';" } },
        code('infrastructure/orders', "import '../../scripts/PLANT.ts';"),
      ),
      'its own dist': together(
        { files: { 'packages/web/dist/stock/PLANT.js': '' } },
        code('web/orders', "import '../../dist/stock/PLANT.js';"),
      ),
      'a file at the root': together(
        { files: { 'bench/PLANT.ts': '' } },
        code('web/orders', "import '../../../../bench/PLANT.ts';"),
      ),
    },
    accepts: {
      'a test that imports anything': {
        files: { 'packages/domain/test/PLANT.ts': `import 'node:fs'; import '../../../${src('web/main/index.ts')}';` },
      },
    },
  },
  'declared-libraries': {
    rejects: {
      'a root dependency': code('web/orders', "import 'vitest';"),
      'a development dependency': code('infrastructure/orders', "import 'drizzle-kit';"),
    },
    accepts: { 'a dependency': code('web/orders', "import 'fastify';") },
  },
  'plain-imports': {
    rejects: {
      'a computed import': code('web/orders', "const name = 'stock';", "await import('../' + name + '/index.ts');"),
      'a require': code('web/orders', "require('./index.ts');"),
      'a computed require': code('web/orders', 'require(name);'),
      'an import assignment': code('web/orders', "import x = require('./index.ts');"),
      'createRequire under another name': code(
        'infrastructure/orders',
        "import { createRequire as make } from 'node:module';",
        '»const load = make(import.meta.url);',
        "load('../stock/index.ts');",
      ),
      getBuiltinModule: code('web/orders', "process.getBuiltinModule('node:module');"),
      eval: code('domain/orders', `eval("import('node:fs')");`),
      'the Function constructor': code('domain/orders', "new Function('name', 'return import(name)');"),
      "a path into an inner package's source": code(
        'application/orders',
        "import '../../../domain/src/orders/index.ts';",
      ),
      "a path into an inner package's dist": code(
        'application/orders',
        "import '../../../domain/dist/orders/index.js';",
      ),
      'a path into node_modules': code('application/orders', "import '../../node_modules/zod/index.js';"),
      'a path that climbs out of a library': code('application/orders', "import 'zod/../../x.js';"),
      'an absolute path': code('web/orders', "import '/srv/guildhall/x.js';"),
      'a data URL': code('web/orders', "import 'data:text/javascript,';"),
      'a subpath alias': code('web/orders', "import '#orders';"),
      'a path alias': code('web/orders', "import '~/stock/index.ts';"),
      'a triple-slash reference to types': code('domain/orders', '/// <reference types="node" />'),
      'a triple-slash reference to a library': code('domain/orders', '/// <reference lib="dom" />'),
      'a global type': code('application/orders', 'declare global { interface Shared {} }'),
      'an augmented kernel': code('application/orders', "declare module '../kernel/index.ts' { interface Clock {} }"),
    },
    accepts: {
      'a literal dynamic import': code('web/orders', "await import('./index.ts');"),
      'createRequire for finding a path': code(
        'web/kernel',
        "import { createRequire } from 'node:module';",
        'const require = createRequire(import.meta.url);',
        "export const paths = [require.resolve('eta'), createRequire(import.meta.url).resolve('eta')];",
      ),
      'a comment and a method': code('web/orders', '// Not a /// <reference types="node" />', "access.require('x');"),
      'a library augmented by the kernel': code(
        'web/kernel',
        "declare module 'fastify' { interface FastifyRequest {} }",
      ),
    },
  },
};
