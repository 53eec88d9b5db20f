import type { FastifyInstance } from 'fastify';
import { personNames, seatsByTeam } from './maps.ts';
import { member, pageOf, pageSize } from './schemas.ts';

export function serveRoster(app: FastifyInstance): void {
  app.get<{ Params: { id: string }; Querystring: { limit: number } }>(
    '/api/v1/teams/:id/members',
    { schema: { querystring: { type: 'object', properties: { limit: pageSize } }, response: { 200: pageOf(member) } } },
    (request, reply) => {
      const seats = seatsByTeam.get(request.params.id);
      if (!seats) return void reply.callNotFound();
      const rows = seats
        .slice(0, request.query.limit)
        .map(({ personId, role, joinedAt }) => ({ id: personId, name: personNames.get(personId), role, joinedAt }));
      reply.send({ total: seats.length, rows });
    },
  );
}
