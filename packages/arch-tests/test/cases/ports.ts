import { type Case, type Cases, code, file, repository, together, wired } from '../fixture/case.ts';

const port = (...lines: string[]): Case => code('application/orders', ...lines);
const adapter = (...lines: string[]): Case => code('infrastructure/orders', ...lines);
const ordersService = "import type { OrdersService } from '@guildhall/application/contracts/orders';";

export const portCases: Cases = {
  'narrow-ports': {
    rejects: {
      'a predicate': port('export interface RowRepository { find(test: (row: object) => boolean): object }'),
      'a predicate by an alias': port(
        'type Test = (row: object) => boolean;',
        'export interface RowRepository { find: (test: Test) => object }',
      ),
      SQL: port('export interface RowRepository { run(query: string): object }'),
      'a condition among options': port('export interface RowRepository { find(options: { where: object }): object }'),
      "another domain's type": port(
        "import type { StockService } from '../contracts/stock.ts';",
        'export interface RowRepository { save(stock: StockService): void }',
      ),
      'the same, anywhere in ports.ts': together(
        wired('PLANT', ['stock']),
        file('application/PLANT/ports.ts', "»import type { StockService } from '../contracts/stock.ts';"),
      ),
    },
    accepts: {
      'a list query, and a named question': port(
        'export interface RowRepository { list(query: { search: string }): object; ofPerson(id: string): object }',
      ),
      'a report of progress': port('export interface FilePort { read(onProgress: (rows: number) => void): object }'),
      'a predicate within the service': port('function drop(isDue: (row: object) => boolean) {}'),
    },
  },
  'infrastructure-without-services': {
    rejects: {
      'a service': adapter(ordersService, 'export function orders(database): OrdersService {}'),
      'one that only satisfies the contract': adapter(
        ordersService,
        'export const orders = {} satisfies OrdersService;',
      ),
      "a service's factory": adapter("import { createOrdersService } from '@guildhall/application/orders';"),
      'a unit of work': adapter('export const place = (database) => database.unitOfWork(async () => {});'),
      'a decorator that audits': adapter(
        ordersService,
        'export function audited(inner: OrdersService, audit): OrdersService {',
        '»  return { ...inner, place: (id) => audit.record(id) };',
        '}',
      ),
      'an entry written by another name': adapter(
        "export const note = (log, id) => log({ action: 'order.placed', subjectId: id });",
      ),
      'the same in main': code('web/main', 'const audited = (services) => services.audit.recordMany([]);'),
    },
    accepts: {
      'a decorator that remembers': adapter(
        ordersService,
        'export function remembering(stores, inner: OrdersService): OrdersService { return { ...inner, all: stores.remember(inner.all) }; }',
      ),
      'the types of its ports': adapter("import type { OrdersPorts } from '@guildhall/application/orders';"),
    },
  },
  'no-home-made-caches': {
    rejects: {
      'a map in a module': port(
        'const known = new Map();',
        'export const get = (id, load) => known.get(id) ?? known.set(id, load(id));',
      ),
      'a map in a service': port(
        'export function createRows(rows) {',
        '  const known = new Map();',
        '  async function load(id) {',
        '»    known.set(id, await rows.get(id));',
        '  }',
        '  return { get: (id) => known.get(id) ?? load(id) };',
        '}',
      ),
      'a variable in a page': code(
        'web/orders',
        'export function pages(orders) {',
        '  let all;',
        "»  return [page('/orders', members, async () => (all ??= await orders.all()))];",
        '}',
      ),
      'an object in a repository': repository(
        'export function rows(db) {',
        '  const seen = {};',
        '»  return { get: (id) => db.get(id).then((row) => (seen[id] = row)) };',
        '}',
      ),
      'a field': port('class Rows { known = new Map(); }'),
      'a library': code('web/orders', "import { LRUCache } from 'lru-cache';"),
    },
    accepts: {
      'a map for one call': port(
        'export const createRows = (rows) => ({',
        '  async named(ids) { const names = new Map(); (await rows.all()).forEach((row) => names.set(row.id, row)); return names; },',
        '});',
      ),
      'an index that is built once': port(
        'export function finder(rows) { const index = new Map(); const add = (row) => index.set(row.name, row); rows.forEach(add); return (name) => index.get(name); }',
      ),
      'a table of constants': port(
        "const tones = new Map([['open', 'green']]); export const toneOf = (state) => tones.get(state);",
      ),
    },
  },
  'repositories-without-clock': {
    rejects: {
      'the Clock': repository("import type { Clock } from '@guildhall/application/kernel';"),
      'one that is handed in': repository('const due = (time) => time.now();'),
      'now()': repository('sql`select 1 where due_at < NOW ()`;'),
      current_timestamp: repository('sql`current_timestamp`;'),
      "'now'": repository("sql`'now'::timestamptz`;"),
      'a default': repository('const column = (timestamp) => timestamp().defaultNow();'),
    },
    accepts: {
      'an instant as an argument': repository('const due = (now) => sql`due_at < $' + '{now}`;'),
      'the word in a string and a comment': repository("sql`select 'now()' /* current_timestamp */`;"),
    },
  },
};
