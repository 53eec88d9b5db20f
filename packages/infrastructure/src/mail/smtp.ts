import type { Line, SendMail } from '@guildhall/application/mail';
import type { Server } from '@guildhall/domain/mail';
import { deliveryOf, type SmtpError } from './replies.ts';

export interface SmtpSettings {
  readonly url: string;
  /** The address that mail comes from. */
  readonly from: string;
  /** The most bulk mail to send in an hour. */
  readonly perHour?: number;
}

const timeouts = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 60_000 } as const;
// The outbox decides when to try again. Three connections are as many as the strictest providers allow.
const pooling = { pool: true, maxConnections: 3, maxMessages: 1000, maxRequeues: 0 } as const;

function openLine(connection: object, from: string, perHour: number | undefined): Line {
  const connect = async () => (await import('nodemailer')).createTransport({ ...connection, ...timeouts, ...pooling });
  let transport: ReturnType<typeof connect> | undefined;
  return {
    perHour,
    close: () => void transport?.then((open) => open.close()).catch(() => {}),
    async send({ id, address, senderName, subject, text, html, replyTo, unsubscribeUrl }) {
      const oneClick = unsubscribeUrl && {
        // Folded onto a second line, the address is missed by some mailboxes.
        'List-Unsubscribe': { prepared: true, value: `<${unsubscribeUrl}>` },
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      };
      try {
        transport ??= connect();
        await (await transport).sendMail({
          from: { name: senderName, address: from },
          to: { name: '', address },
          replyTo,
          // The same on every attempt, so that a mailbox can drop the copy that a crash at the wrong moment causes.
          messageId: `<${id}@${from.split('@')[1]}>`,
          headers: { 'Auto-Submitted': 'auto-generated', ...oneClick },
          subject,
          text,
          html,
        });
        return { outcome: 'sent' };
      } catch (error) {
        const delivery = deliveryOf(error as SmtpError);
        if (delivery.outcome !== 'refused') return delivery;
        return { ...delivery, ofAddress: (error as SmtpError).command === 'RCPT TO' };
      }
    },
  };
}

export const lineTo = ({ url, from, perHour }: SmtpSettings): Line => openLine({ url }, from, perHour);

export function lineToSaved({ host, port, security, username, from, perHour }: Server, pass: string | undefined): Line {
  const tls = { secure: security === 'tls', requireTLS: security === 'starttls', ignoreTLS: security === 'none' };
  return openLine(
    { host, port, ...tls, auth: username ? { user: username, pass } : undefined },
    from,
    perHour ?? undefined,
  );
}

export function sendBySmtp(settings: SmtpSettings): SendMail {
  return (envelope) => {
    const line = lineTo(settings);
    return line.send(envelope).finally(line.close);
  };
}
