// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { type Case, type Cases, code, file, repository } from '../fixture/case.ts';
import { declared, schema } from '../fixture/schema.ts';

const tables = (declaration: string): Case => schema({ tables: `${declared('rows')}\n»${declaration}` });
const migration = (sql: string): Case => schema({ sql: sql.includes('»') ? sql : `»${sql}` });

export const schemaCases: Cases = {
  'table-ownership': {
    rejects: {
      "another domain's schema": tables("export const items = pgSchema('stock').table('items', columns());"),
      'a computed schema': tables("export const other = pgSchema('sto' + 'ck');"),
      'no schema': tables("export const loose = pgTable('loose', columns());"),
      'a table declared twice': tables("export const again = schema.table('rows', columns());"),
      'a table outside tables.ts': repository("import { schema } from './tables.ts';", "schema.table('extra', {});"),
      'a schema through a namespace': repository("import * as pg from 'drizzle-orm/pg-core';", "pg.pgSchema('stock');"),
    },
    accepts: { 'a name that another domain also uses': schema({ tables: declared('items'), recorded: ['items'] }) },
  },
  'source-within-schema': {
    rejects: {
      'a join': repository('sql`select * from ${orders}', '  join stock.items on true`;'),
      'a condition': repository('sql`${orders.id} in (select id from "stock"."items")`;'),
      'a bare relation': repository('db.select().from(sql`STOCK . items`);'),
      'a fragment that does not parse alone': repository('sql`) left join stock.items on (`;'),
      'raw text': repository("sql.raw('select * from stock.items');"),
      'text from constants': repository("const from = 'stock';", "db.execute('select * from ' + `${from}.items`);"),
      'spliced identifiers': repository("sql`select from ${sql.identifier('stock')}.${sql.identifier('items')}`;"),
      'a renamed tag': repository('const query = sql;', 'query`delete from stock.items`;'),
      "another domain's function": repository('sql`stock.level_of(${orders.id})`;'),
      'a table of the kernel': repository('sql`select from kernel.idempotency_keys`;'),
      "another domain's builder": repository("database.builderFor('stock');"),
      'a view': tables("export const view = () => schema.view('v', {}).as(sql`select from stock.items`);"),
      "a domain's table in the kernel": code('infrastructure/kernel', 'client`select from stock.items`;'),
    },
    accepts: {
      'its own schema and kernel functions': repository('sql`select kernel.fold(id) from orders.orders`;'),
      'an alias, a string and a comment': repository(
        "sql`select stock.id, 'stock.items' from ${orders} stock -- stock.items`;",
      ),
      'a message key': repository("new Error('stock.items');"),
      'the catalogue in the kernel': code('infrastructure/kernel', 'client`select from pg_catalog.pg_class`;'),
    },
  },
  'migrations-within-schema': {
    rejects: {
      'a foreign key': migration('ALTER TABLE PLANT.rows ADD FOREIGN KEY (id)\n»REFERENCES "stock"."items" (id);'),
      'a view': migration('CREATE VIEW PLANT.both AS SELECT FROM PLANT.rows\n»JOIN stock.items USING (id);'),
      'a table in another schema': migration('CREATE TABLE stock.extra (id text);'),
      'a table in no schema': migration('CREATE TABLE extra (id text);'),
      'a copy of rows': migration('INSERT INTO PLANT.rows SELECT id FROM stock.items;'),
      'a drop': migration('DROP TABLE stock.items;'),
      'a move': migration('ALTER TABLE PLANT.rows SET SCHEMA stock;'),
      'a function in the kernel': migration('CREATE FUNCTION kernel.extra() RETURNS int RETURN 1;'),
      'the body of an SQL function': migration(
        'CREATE FUNCTION PLANT.f() RETURNS text LANGUAGE sql AS $$\n»SELECT id FROM stock.items $$;',
      ),
      'the body of a trigger': migration(
        'CREATE FUNCTION PLANT.f() RETURNS trigger LANGUAGE plpgsql AS $$\nBEGIN\n»NEW.id := (SELECT id FROM stock.items);\nRETURN NEW; END $$;',
      ),
      "another function's transition table": migration(
        `CREATE FUNCTION PLANT.f() RETURNS trigger LANGUAGE plpgsql AS $$\nBEGIN\n»PERFORM FROM added;\nRETURN NULL; END $$;
        CREATE TRIGGER t AFTER INSERT ON PLANT.rows REFERENCING NEW TABLE AS added EXECUTE FUNCTION PLANT.g();`,
      ),
      'dynamic SQL': migration("DO $$ BEGIN\n»EXECUTE 'SELECT FROM sto' || 'ck.items'; END $$;"),
      'a name as text': migration("CALL kernel.announce_changes('stock.items', 'id');"),
      'a search path': migration('SET search_path TO stock;'),
    },
    accepts: {
      "a trigger's own transition table": schema({
        sql: `CREATE FUNCTION PLANT.f() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM FROM added; RETURN NULL; END $$;
          CREATE TRIGGER t AFTER INSERT ON PLANT.rows REFERENCING NEW TABLE AS added EXECUTE FUNCTION PLANT.f();`,
      }),
      'its own keys, views and functions': schema({
        sql: `ALTER TABLE PLANT.rows ADD FOREIGN KEY (id) REFERENCES PLANT.rows (id);
          CREATE VIEW PLANT.folded AS SELECT kernel.fold(stock.id) FROM PLANT.rows stock; -- not stock.items
          CREATE FUNCTION PLANT.f() RETURNS trigger LANGUAGE plpgsql AS $$
          BEGIN NEW.id := (SELECT 'stock.items' FROM PLANT.rows); RETURN NEW; END $$;`,
      }),
    },
  },
  'database-in-repositories': {
    rejects: {
      'the ORM': code('infrastructure/orders', "import { eq } from 'drizzle-orm';"),
      'a table': code('infrastructure/orders', "import { orders } from './tables.ts';"),
      'the generic repository': code(
        'infrastructure/orders',
        "import { tableRepository } from '../kernel/repository/table-repository.ts';",
      ),
      'a builder': code('infrastructure/orders', "database.builderFor('orders');"),
      'a builder in main': code('web/main', 'const { builderFor } = database;'),
      'the driver, even in a repository': repository("import postgres from 'postgres';"),
      'a second pool': repository("import { connect } from '../kernel/index.ts';"),
    },
    accepts: {
      'types alone': code(
        'infrastructure/orders',
        "import type { Stored } from '../kernel/repository/table-repository.ts';",
      ),
      'a second repository file': repository("database.builderFor('orders').select().from(orders);"),
      'the driver in the kernel': file('infrastructure/kernel/PLANT.ts', "import postgres from 'postgres';"),
    },
  },
};
