import type { FastifyInstance } from 'fastify';
import { v7 as newId } from 'uuid';
import { sql } from './database.ts';
import { personNames, teamNames } from './maps.ts';
import { newTask, pageOf, pageSize, task } from './schemas.ts';

interface Row {
  readonly total: number;
  readonly assigneeId: string | null;
  readonly teamId: string | null;
  assigneeName: string | null;
  teamName: string | null;
}

async function listOpen(limit: number): Promise<object> {
  // As in Guildhall, the page size is written out, so that PostgreSQL keeps one plan.
  const rows = await sql<Row[]>`
    select id, title, description, assignee_id as "assigneeId", team_id as "teamId", due_on::text as "dueOn", state,
      creator_id as "creatorId", created_at as "createdAt", completed_at as "completedAt", version,
      (select sum(count)::int from tasks.tallies where state = 'open') as total
    from tasks.tasks where state = 'open' order by created_at desc, id desc limit ${sql.unsafe(String(limit))}`;
  for (const row of rows) {
    row.assigneeName = (row.assigneeId && personNames.get(row.assigneeId)) ?? null;
    row.teamName = (row.teamId && teamNames.get(row.teamId)) ?? null;
  }
  return { total: rows[0]?.total ?? 0, rows };
}

async function create(creatorId: string, title: string): Promise<object> {
  const [id, createdAt] = [newId(), new Date().toISOString()];
  // Given as an array, both inserts go out in one round trip.
  await sql.begin((transaction) => [
    transaction`insert into tasks.tasks (id, title, state, creator_id, created_at)
      values (${id}, ${title}, 'open', ${creatorId}, ${createdAt})`,
    transaction`insert into audit.entries (at, actor_id, action, subject_type, subject_id, facts)
      values (${createdAt}, ${creatorId}, 'task.created', 'task', ${id}, '{}')`,
  ]);
  return {
    id,
    title,
    description: null,
    assigneeId: null,
    teamId: null,
    dueOn: null,
    state: 'open',
    creatorId,
    createdAt,
    completedAt: null,
    version: 1,
    assigneeName: null,
    teamName: null,
  };
}

export function serveTasks(app: FastifyInstance): void {
  const querystring = {
    type: 'object',
    properties: { state: { const: 'open' }, limit: pageSize },
    required: ['state'],
  };
  app.get<{ Querystring: { limit: number } }>(
    '/api/v1/tasks',
    { schema: { querystring, response: { 200: pageOf(task) } } },
    (request) => listOpen(request.query.limit),
  );
  app.post<{ Body: { title: string } }>(
    '/api/v1/tasks',
    { schema: { body: newTask, response: { 201: task } } },
    (request, reply) => {
      reply.code(201);
      return create(request.actorId, request.body.title);
    },
  );
}
