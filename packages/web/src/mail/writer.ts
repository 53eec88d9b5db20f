import type { Body } from '@guildhall/application/contracts/mail';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { Language } from '@guildhall/application/kernel';
import type { Id, Phrase } from '@guildhall/domain/kernel';
import { prose, readerFor, renderAlone, speaker, type View, view } from '../kernel/index.ts';

interface Services {
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
}

interface Draft {
  readonly language: string;
  readonly subject: Phrase;
  readonly paragraphs: readonly Phrase[];
  readonly button?: { readonly label: string; readonly path: string };
  readonly body?: Body;
  readonly replyToId?: Id;
  readonly unsubscribePath?: string;
}

interface Written extends Record<'senderName' | 'subject' | 'text' | 'html', string> {
  readonly replyTo?: { readonly name: string; readonly address: string };
  readonly unsubscribeUrl?: string;
}

interface Link {
  readonly label: string;
  readonly url: string;
}

interface Letter {
  readonly language: string;
  readonly senderName: string;
  readonly subject: string;
  readonly paragraphs: readonly string[];
  readonly prose: View | undefined;
  readonly button: Link | undefined;
  readonly unsubscribe: Link | undefined;
}

const letterView = view<Letter>('mail/letter');

/** Writes a message as text and HTML. It lives here, with the translations and templates, and `main` hands it on. */
export function mailWriter({ organisation, people }: Services, baseUrl: () => URL) {
  return async (draft: Draft): Promise<Written> => {
    const { name: senderName, timeZone } = await organisation.get();
    const reader = readerFor(draft.language as Language, timeZone);
    const placeholders = Object.entries(draft.body?.values ?? {});
    const say = await speaker(reader, people, [
      draft.subject,
      ...draft.paragraphs,
      ...placeholders.flatMap(([, lines]) => lines),
    ]);
    const values = Object.fromEntries(placeholders.map(([name, lines]) => [name, lines.map(say).join('\n')]));
    const body = draft.body && (await prose({ source: draft.body.markdown, values, baseUrl: baseUrl() }));
    const author = draft.replyToId ? await people.find(draft.replyToId) : undefined;
    const subject = say(draft.subject).replace(/\s+/g, ' ');
    const paragraphs = draft.paragraphs.map(say);
    const linkTo = (label: string, path: string): Link => ({
      label: reader.t(label),
      url: new URL(path, baseUrl()).href,
    });
    const button = draft.button && linkTo(draft.button.label, draft.button.path);
    const unsubscribe = draft.unsubscribePath ? linkTo('mail.unsubscribe', draft.unsubscribePath) : undefined;
    const spelt = (link: Link | undefined): string[] => (link ? [`${link.label}:\n${link.url}`] : []);
    return {
      senderName,
      subject,
      text: [...(body ? [body.text] : []), ...paragraphs, ...spelt(button), senderName, ...spelt(unsubscribe)].join(
        '\n\n',
      ),
      replyTo: author && { name: author.name, address: author.email },
      unsubscribeUrl: unsubscribe?.url,
      html: renderAlone(
        letterView({
          language: draft.language,
          senderName,
          subject,
          paragraphs,
          prose: body?.view,
          button,
          unsubscribe,
        }),
      ),
    };
  };
}
