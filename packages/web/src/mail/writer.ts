import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { Language } from '@guildhall/application/kernel';
import type { Phrase } from '@guildhall/domain/kernel';
import { readerFor, renderAlone, speaker, view } from '../kernel/index.ts';

interface Services {
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
}

interface Draft {
  readonly language: string;
  readonly subject: Phrase;
  readonly paragraphs: readonly Phrase[];
  readonly button?: { readonly label: string; readonly path: string };
}

interface Letter {
  readonly language: string;
  readonly senderName: string;
  readonly subject: string;
  readonly paragraphs: readonly string[];
  readonly button: { readonly label: string; readonly url: string } | undefined;
}

const letterView = view<Letter>('mail/letter');

/** Writes a message as text and HTML. It lives here, with the translations and templates, and `main` hands it on. */
export function mailWriter({ organisation, people }: Services, baseUrl: () => URL) {
  return async (draft: Draft): Promise<Record<'senderName' | 'subject' | 'text' | 'html', string>> => {
    const { name: senderName, timeZone } = await organisation.get();
    const reader = readerFor(draft.language as Language, timeZone);
    const say = await speaker(reader, people, [draft.subject, ...draft.paragraphs]);
    const subject = say(draft.subject).replace(/\s+/g, ' ');
    const paragraphs = draft.paragraphs.map(say);
    const button = draft.button && {
      label: reader.t(draft.button.label),
      url: new URL(draft.button.path, baseUrl()).href,
    };
    return {
      senderName,
      subject,
      text: [...paragraphs, ...(button ? [`${button.label}:\n${button.url}`] : []), senderName].join('\n\n'),
      html: renderAlone(letterView({ language: draft.language, senderName, subject, paragraphs, button })),
    };
  };
}
