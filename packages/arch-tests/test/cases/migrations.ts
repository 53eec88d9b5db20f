import type { Case, Cases } from '../fixture/case.ts';
import { declared, entry, schema, snapshot } from '../fixture/schema.ts';

const rows = (definition: string): Case =>
  schema({ tables: `»export const rows = schema.table('rows', ${definition});` });

const snapshotPath = 'migrations/meta/0000_snapshot.json';

/** The snapshot has one column, `id`, and the SQL goes on to say otherwise. */
function edited(sql: string, columns: object = { '»id': { type: 'text', notNull: true } }): Case {
  return schema({ sql, files: { [snapshotPath]: snapshot('PLANT', ['rows'], { columns }) } });
}

function second(entries: object[], files: Case['files'] = {}): Case {
  return schema({
    files: {
      'migrations/0001_change.sql': 'SELECT 1;',
      'migrations/meta/0001_snapshot.json': { ...snapshot('PLANT', ['rows']), id: 'second', prevId: 'first' },
      'migrations/meta/_journal.json': { entries: [entry(0, 10), ...entries] },
      ...files,
    },
  });
}

/** The second migration adds a column, and the third step takes it away again, so that the snapshot still fits. */
const adding = (sql: string): Case =>
  second([entry(1, 11)], { 'migrations/0001_change.sql': `SELECT 1;\n${sql}\nALTER TABLE PLANT.rows DROP size;` });

export const migrationCases: Cases = {
  'migrations-keep-rows': {
    rejects: {
      'a required column': adding('»ALTER TABLE PLANT.rows ADD COLUMN size integer NOT NULL;'),
      'a default of null': adding('»ALTER TABLE PLANT.rows ADD size integer DEFAULT NULL NOT NULL;'),
      'the same in two steps': adding(
        'ALTER TABLE PLANT.rows ADD size integer;\n»ALTER TABLE PLANT.rows ALTER size SET NOT NULL;',
      ),
    },
    accepts: {
      'a default': adding('ALTER TABLE PLANT.rows ADD size integer DEFAULT 0 NOT NULL;'),
      'a column that is filled first': adding(
        'ALTER TABLE PLANT.rows ADD size integer; UPDATE PLANT.rows SET size = 1; ALTER TABLE PLANT.rows ALTER size SET NOT NULL;',
      ),
      'a table made in the same migration': schema({
        sql: 'ALTER TABLE PLANT.rows ADD size integer NOT NULL; ALTER TABLE PLANT.rows DROP size;',
      }),
    },
  },
  'tables-match-snapshot': {
    rejects: {
      'a new column': rows("{ ...columns(), name: text('name') }"),
      'a changed column': rows("{ id: text('id').primaryKey().default('') }"),
      'a new index': rows("columns(), (table) => [index('by_id').on(table.id)]"),
      'a new table': schema({ tables: `${declared('rows')}\n»${declared('others')}` }),
      'a table that is gone': { ...schema({ tables: '' }), at: 'packages/infrastructure/src/PLANT/tables.ts:1' },
    },
    accepts: { 'a change of type alone': rows("{ key: text('id').$type<'a' | 'b'>().primaryKey() }") },
  },
  'snapshot-matches-sql': {
    rejects: {
      'a column that is dropped': edited('ALTER TABLE PLANT.rows DROP COLUMN id;'),
      'a column that is renamed': edited('ALTER TABLE PLANT.rows RENAME id TO key;'),
      'another type': edited('ALTER TABLE PLANT.rows ALTER id TYPE varchar(9);'),
      'a column that may be null': edited('ALTER TABLE PLANT.rows ALTER id DROP NOT NULL;'),
      'a table added by hand': schema({
        sql: 'CREATE TABLE PLANT.extra (id text);',
        files: { [snapshotPath]: { id: '', prevId: '', '»tables': snapshot('PLANT', ['rows']).tables } },
      }),
      'an index that is not created': schema({
        files: { [snapshotPath]: snapshot('PLANT', ['rows'], { indexes: { '»by_id': {} } }) },
      }),
    },
    accepts: {
      'changes that end where the snapshot does': schema({
        sql: `ALTER TABLE PLANT.rows RENAME TO old; ALTER TABLE PLANT.old ADD key int, DROP id;
          ALTER TABLE PLANT.old ALTER key TYPE pg_catalog.text, ALTER key SET NOT NULL;
          ALTER TABLE PLANT.old RENAME key TO id; ALTER TABLE PLANT.old RENAME TO rows;`,
      }),
    },
  },
  'migration-order': {
    rejects: {
      'a date before the last': second([{ idx: 1, '»when': 9, tag: '0001_change' }]),
      'a number used twice': second([entry(1, 11), { '»idx': 1, when: 12, tag: '0001_change' }]),
      'a file that is not in the journal': second([], { 'migrations/0001_change.sql': '»SELECT 1;' }),
      'an entry without a file': second([entry(1, 11, '»0001_other')]),
      'an entry without a snapshot': second([entry(1, 11, '»0001_change')], {
        'migrations/meta/0001_snapshot.json': null,
      }),
      'a snapshot from another branch': second([entry(1, 11)], {
        'migrations/meta/0001_snapshot.json': { ...snapshot('PLANT', ['rows']), prevId: '»other' },
      }),
    },
    accepts: { 'two migrations in order': second([entry(1, 11)]) },
  },
};
