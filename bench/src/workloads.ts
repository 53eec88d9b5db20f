import type { Call } from './client/send.ts';
import type { Dataset } from './rig/dataset.ts';

/** In the order that they run: the write comes last, so that every read sees the seeded data. */
export const workloadNames = ['roster', 'tasks', 'create'] as const;
export type WorkloadName = (typeof workloadNames)[number];

interface Workload {
  readonly title: string;
  /** The least that Guildhall's rate may be, as a multiple of each peer's. */
  readonly targets: { readonly nest: number; readonly limit: number };
  calls(dataset: Dataset): Call[];
}

export const workloads: Readonly<Record<WorkloadName, Workload>> = {
  roster: {
    title: 'Roster of 50 with names',
    targets: { nest: 12, limit: 0.6 },
    calls: ({ teamIds, tokens }) =>
      teamIds.map((id) => ({ path: `/api/v1/teams/${id}/members?limit=50`, token: tokens.admin })),
  },
  tasks: {
    title: '25 open tasks with names and total',
    targets: { nest: 5, limit: 0.6 },
    calls: ({ tokens }) => [{ path: '/api/v1/tasks?state=open', token: tokens.admin }],
  },
  create: {
    title: 'Create a task with its audit entry',
    targets: { nest: 1.5, limit: 0.6 },
    calls: ({ tokens }) => [
      { method: 'POST', path: '/api/v1/tasks', token: tokens.admin, json: { title: 'Sweep the yard before the fair' } },
    ],
  },
};
