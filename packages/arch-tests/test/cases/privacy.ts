import { type Case, type Cases, file, together, wired } from '../fixture/case.ts';
import { schema, snapshot } from '../fixture/schema.ts';

export function storing(column: string): Case {
  const id = { name: 'id', type: 'text', primaryKey: true, notNull: true };
  const columns = { id, [column]: { name: column, type: 'text', primaryKey: false, notNull: false } };
  return schema({
    tables: `»export const rows = schema.table('rows', { ...columns(), extra: text('${column}') });`,
    sql: `ALTER TABLE PLANT.rows ADD COLUMN ${column} text;`,
    files: { 'migrations/meta/0000_snapshot.json': snapshot('PLANT', ['rows'], { columns }) },
  });
}

const contract = (methods: string): Case =>
  file('application/contracts/PLANT.ts', `interface Port { ${methods} }\nexport interface RowsService extends Port {}`);

const bothMethods: Case = contract('exportPersonalData(): object; erasePersonalData(): void');
const merging: Case = wired('PLANT', [], 'merge: () => ({}),');

export const privacyCases: Cases = {
  'personal-data': {
    rejects: {
      "a person's id and no contract": storing('person_id'),
      "a person's id under another name": storing('approver_id'),
      'export without erasure': together(storing('person_id'), contract('exportPersonalData(): object')),
    },
    accepts: {
      'both methods, inherited': together(storing('person_id'), bothMethods, merging),
      "another table's id": storing('item_id'),
    },
  },
  'merged-people': {
    rejects: {
      "a person's id and no part": { ...storing('person_id'), at: 'packages/web/src/main/domains/PLANT.ts:2' },
    },
    accepts: {
      'the same with a part': together(storing('person_id'), bothMethods, merging),
      "another table's id": storing('item_id'),
    },
  },
};
