import * as errors from './errors.ts';
import type { Problem } from './generated.ts';

const kinds: Readonly<Record<number, typeof errors.ApiError>> = {
  401: errors.UnauthenticatedError,
  403: errors.ForbiddenError,
  404: errors.NotFoundError,
  409: errors.ConflictError,
  422: errors.InvalidInputError,
  429: errors.TooManyRequestsError,
  503: errors.UnavailableError,
};

export async function errorOf(response: Response): Promise<errors.ApiError> {
  const Kind = kinds[response.status] ?? errors.ApiError;
  return new Kind((await response.json()) as Problem, retryAfter(response));
}

/** For an answer that is not Guildhall's, such as a proxy's error page. Its 404 says nothing about a record. */
export function unexpected(response: Response): errors.ApiError {
  const { status } = response;
  const detail = `The answer (${status}) did not come from the Guildhall API. Check baseUrl, and any proxy on the way.`;
  const problem = { status, code: 'http.unexpectedResponse', detail, errors: [], requestId: '' };
  return new errors.ApiError(problem, retryAfter(response));
}

const retryAfter = ({ headers }: Response): number | undefined => Number(headers.get('retry-after')) || undefined;
