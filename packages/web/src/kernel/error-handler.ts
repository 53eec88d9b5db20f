import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Problem, problemOf } from './problems.ts';

type Present = (problem: Problem, request: FastifyRequest, reply: FastifyReply) => unknown;

/** The one error handler. Pages and the API differ only in how they present the problem. */
export function errorHandler(
  present: Present,
): (error: unknown, request: FastifyRequest, reply: FastifyReply) => unknown {
  return (error, request, reply) => {
    const problem = problemOf(error);
    if (problem.status === 500) request.log.error({ err: error }, 'request failed');
    if (problem.status === 503) request.log.warn((error as Error).message);
    if (problem.retryAfterSeconds) reply.header('retry-after', problem.retryAfterSeconds);
    return present(problem, request, reply.code(problem.status).header('cache-control', 'no-store'));
  };
}
