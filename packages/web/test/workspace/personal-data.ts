import { writeRows } from './rows.ts';

export const plant = ({ app, person, team, details }) =>
  writeRows(app, { teamId: team.id, person, name: `For ${details.name}`, address: details.email });

export const unplanted = {
  "An Admin's settings, Google's ids and codes, and what is sealed": [
    ...['connections', 'runs', 'outbox'].map((table) => `workspace.${table}.*`),
    ...['shape', 'reference', 'settings', 'drift', 'problem', 'lease'].map((column) => `workspace.resources.${column}`),
    ...['reference', 'problem', 'sealed_password', 'letter'].map((column) => `workspace.accounts.${column}`),
    'workspace.links.level',
    'workspace.grants.reference',
  ],
};
