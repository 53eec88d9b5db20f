import type { Failure } from '@guildhall/application/mail';

const ourId = /^(?:message-id|in-reply-to|references|x-original-message-id):\s*<([0-9a-f]{8}-[0-9a-f-]{27})@/gim;

/** No such mailbox or domain, a disabled or full mailbox, or no way to get there. */
const ofAddress = /^5\.(0\.0|1\.([0-46]|10)|2\.[12]|4\.[14]|5\.0)$/;

/** Reads a delivery status notification (RFC 3464). Delays and successes give no failure. */
export async function readReport(mail: string): Promise<Failure[] | undefined> {
  const { default: PostalMime } = await import('postal-mime');
  const parsed = await PostalMime.parse(mail, { forceRfc822Attachments: true, attachmentEncoding: 'utf8' }).catch(
    () => undefined,
  );
  const parts = (type: RegExp): string[] =>
    (parsed?.attachments ?? []).filter(({ mimeType }) => type.test(mimeType)).map(({ content }) => String(content));
  const [status] = parts(/^message\/(global-)?delivery-status$/);
  if (!parsed || status === undefined) return undefined;

  const headers = parsed.headers.map(({ key, value }) => `${key}: ${value}`);
  const quoted = [...parts(/rfc822|^message\/global(-headers)?$/), status, ...headers].join('\n');
  const messageIds = [...quoted.matchAll(ourId)].flatMap(([, id]) => id ?? []).slice(0, 10);

  return status
    .replace(/\r?\n[ \t]+(?=\S)/g, ' ')
    .split(/\r?\n\r?\n/)
    .filter((recipient) => /^action:[ \t]*failed/im.test(recipient))
    .slice(0, 10)
    .map((recipient) => {
      const code = /^status:[ \t]*(\d\.\d{1,3}\.\d{1,3})/im.exec(recipient)?.[1] ?? '5.0.0';
      const said = /^diagnostic-code:(?:[^;\n]*;)?(.*)/im.exec(recipient)?.[1]?.trim() || code;
      return {
        messageIds,
        ofAddress: ofAddress.test(code),
        error: said.replaceAll('\0', '').slice(0, 500).toWellFormed(),
      };
    });
}
