import type { Actor } from '@guildhall/domain/kernel';
import type { Access } from '../access.ts';
import type { Problem } from '../problems.ts';
import type { PageContext } from './context.ts';
import type { Outcome } from './outcome.ts';

type Handler<Subject, Who extends Actor | undefined> = (
  context: PageContext<Who>,
  subject: Subject,
) => Promise<Outcome>;

export interface PageRoute {
  readonly url: string;
  readonly access: Access;
  readonly get?: Handler<unknown, Actor>;
  /** Runs in a unit of work, and only once however often the same form is sent. */
  readonly post?: Handler<unknown, Actor>;
  /** Answers a post that was refused for a reason that the reader can do something about. */
  readonly refused?: (context: PageContext, subject: unknown, problem: Problem) => Promise<Outcome>;
  /** Set where failures must be remembered. The post then runs outside a unit of work. */
  readonly countsFailures?: true;
  /** For a post that another program sends, on the strength of a secret in the address. It needs no CSRF token. */
  readonly bySecret?: true;
  /** The size of the file that the post may carry. */
  readonly uploadBytes?: number;
  /** For a form that is larger than the usual limit without having a file. */
  readonly bodyBytes?: number;
}

export function page<Subject, Who extends Actor | undefined>(
  url: string,
  access: Access<Subject, Who>,
  get: Handler<Subject, Who>,
): PageRoute {
  return { url, access, get } as unknown as PageRoute;
}

/** A button that does one thing and returns to the page that it was on. `run` gives the feedback. */
export function action<Subject, Who extends Actor | undefined>(
  url: string,
  access: Access<Subject, Who>,
  run: (context: PageContext<Who>, subject: Subject) => Promise<string | Outcome>,
): PageRoute {
  return {
    url,
    access: access as Access,
    async post(context, subject) {
      const result = await run(context as PageContext<Who>, subject as Subject);
      return typeof result === 'string'
        ? { to: context.back ?? '/', notice: { tone: 'success', text: result } }
        : result;
    },
    async refused({ back = '/', t }, _subject, problem) {
      const { code, params } = problem.issues[0] ?? problem;
      return { to: back, notice: { tone: 'danger', text: t(code, params) } };
    },
  };
}
