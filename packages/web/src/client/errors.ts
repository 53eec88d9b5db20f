import type { Problem } from './generated.ts';

/** The site refused a call, or failed. A fault of the network stays the error that `fetch` threw. */
export class ApiError extends Error {
  override readonly name: string = 'ApiError';
  readonly status: number;
  /** Stable, so a program can act on it: `task.alreadyCompleted`. */
  readonly code: string;
  /** An entry for each bad field. */
  readonly errors: Problem['errors'];
  /** Finds the request in the site's log. */
  readonly requestId: string;
  readonly retryAfterSeconds: number | undefined;

  constructor(problem: Omit<Problem, 'type' | 'title'>, retryAfterSeconds?: number) {
    super(problem.detail);
    this.status = problem.status;
    this.code = problem.code;
    this.errors = problem.errors;
    this.requestId = problem.requestId;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** 401: the token is missing, revoked or expired. */
export class UnauthenticatedError extends ApiError {
  override readonly name = 'UnauthenticatedError';
}

/** 403: the token's owner may not do this. */
export class ForbiddenError extends ApiError {
  override readonly name = 'ForbiddenError';
}

/** 404: there is no such record, or the token's owner may not know of it. */
export class NotFoundError extends ApiError {
  override readonly name = 'NotFoundError';
}

/** 409: the change would break a rule, or was made on an older version. */
export class ConflictError extends ApiError {
  override readonly name = 'ConflictError';
}

/** 422: `errors` names the fields. */
export class InvalidInputError extends ApiError {
  override readonly name = 'InvalidInputError';
}

/** 429: wait for `retryAfterSeconds`. */
export class TooManyRequestsError extends ApiError {
  override readonly name = 'TooManyRequestsError';
}

/** 503: the database is away. Wait for `retryAfterSeconds`. */
export class UnavailableError extends ApiError {
  override readonly name = 'UnavailableError';
}
