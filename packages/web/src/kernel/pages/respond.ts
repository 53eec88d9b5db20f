import { randomUUID } from 'node:crypto';
import type { FastifyReply } from 'fastify';
import { sendWithETag } from '../conditional.ts';
import type { PageContext } from './context.ts';
import type { Cookies } from './cookies.ts';
import { footerLinks } from './footer.ts';
import { menuFor, publicLinksOf } from './menu.ts';
import type { Offerings } from './offerings.ts';
import type { Notice, Outcome, Redirect } from './outcome.ts';
import { languageNames, themes } from './preferences.ts';
import { allowPicturesFrom, csrfBinding } from './protection.ts';
import { sendFile } from './send-file.ts';

export type Respond = (
  reply: FastifyReply,
  context: PageContext,
  outcome: Outcome,
  siteName: string,
  offerings: Offerings,
) => Promise<FastifyReply>;

const isForModal = ({ request }: FastifyReply): boolean => request.headers['hx-target'] === 'dialog#modal';

/** Turns a handler's outcome into an HTTP response. */
export function createResponder(cookies: Cookies): Respond {
  function redirect(reply: FastifyReply, { to, notice, cookies: changes = {} }: Redirect, back?: string): FastifyReply {
    for (const [name, value] of Object.entries(changes)) cookies.write(reply, name as keyof typeof changes, value);
    if (notice) cookies.write(reply, 'notice', `${notice.tone}:${notice.text}`);
    // htmx follows a redirect unseen, which is right only for a button that returns to its own page.
    const leavesPage = reply.request.headers['hx-request'] && (isForModal(reply) || to !== back);
    return leavesPage ? reply.code(204).header('hx-redirect', to).send() : reply.redirect(to, 303);
  }

  function takeNotice(reply: FastifyReply): Notice | undefined {
    const [, tone, text] = /^(success|danger):(.+)$/s.exec(cookies.read(reply.request, 'notice') ?? '') ?? [];
    if (!text) return undefined;
    cookies.write(reply, 'notice', null);
    return { tone: tone as Notice['tone'], text };
  }

  return async (reply, context, outcome, siteName, offerings) => {
    const { request } = reply;
    reply.header('cache-control', 'no-store');
    if ('file' in outcome) return sendFile(reply, outcome.file);
    if ('to' in outcome) return redirect(reply, outcome, context.back);

    let tokens: { readonly csrf: string; readonly once: string } | undefined;
    const shared = {
      t: context.t,
      here: request.method === 'GET' ? request.url : (context.back ?? '/'),
      inModal: isForModal(reply),
      // Made only for a page that has a form, so that other public pages stay the same for everyone.
      tokens: () => {
        tokens ??= { csrf: reply.generateCsrf({ userInfo: csrfBinding(cookies, request) }), once: randomUUID() };
        return tokens;
      },
    };
    reply.type('text/html; charset=utf-8').header('content-language', context.language);
    if ('fragment' in outcome) {
      return reply.send(await reply.viewAsync(outcome.fragment.template, { ...shared, ...outcome.fragment }));
    }

    if (outcome.pictureOrigin) allowPicturesFrom(reply, outcome.pictureOrigin);
    const notice = shared.inModal ? undefined : takeNotice(reply);
    const frame = {
      siteName,
      notice,
      maySearch: request.viewer?.actor.admitted === true,
      language: context.language,
      languageNames,
      themes,
      publicLinks: request.viewer ? [] : await publicLinksOf(offerings.menu),
      theme: themes.find((theme) => theme === cookies.read(request, 'theme')) ?? 'auto',
      menu: await menuFor(offerings.menu, shared.inModal ? undefined : request.viewer?.actor, [
        outcome.under,
        context.path,
        outcome.parent?.href,
      ]),
      footer: request.viewer ? footerLinks(offerings, context, shared.here) : [],
    };
    const layout = shared.inModal ? '/kernel/views/modal' : '/kernel/views/layout';
    const html = await reply.code(outcome.status ?? 200).viewAsync(layout, { ...shared, frame, model: outcome });
    const isPublic = !request.viewer && !tokens && !notice && reply.statusCode === 200;
    return isPublic ? sendWithETag(request, reply.header('vary', 'accept-language, cookie'), html) : reply.send(html);
  };
}
