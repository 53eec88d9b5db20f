import { factorRequired, notAdmitted, signInStale, switchedOff } from '../access.ts';
import type { Problem } from '../problems.ts';
import type { PageContext } from './context.ts';
import type { Outcome } from './outcome.ts';
import { view } from './view.ts';

const errorView = view<{ lines: readonly string[]; reference: string | undefined }>('kernel/error');

export function errorPage(
  { t, has, path, back }: PageContext,
  problem: Problem,
  request: { id: string; method: string; url: string },
): Outcome {
  const { status, code, params, issues } = problem;
  if (status === 401) {
    return {
      to: request.method === 'GET' && path !== '/' ? `/sign-in?back=${encodeURIComponent(request.url)}` : '/sign-in',
    };
  }
  if (code === factorRequired) return { to: '/account/factors' };
  if (code === signInStale)
    return { to: `/sign-in?back=${encodeURIComponent(back && request.method !== 'GET' ? back : request.url)}` };
  if (code === notAdmitted && request.method === 'GET') return { to: '/welcome' };
  const causes = issues.map((issue) => `${issue.field}: ${t(issue.code, issue.params)}`);
  // A page names no ids, so it does not use the API's message for a missing record.
  const lines = status === 404 && code !== switchedOff ? [t('error.noSuchPage')] : [t(code, params), ...causes];
  return {
    status,
    title: t(has(`status.${status}`) ? `status.${status}` : 'status.other'),
    narrow: true,
    main: [errorView({ lines, reference: status === 500 ? request.id : undefined })],
  };
}
