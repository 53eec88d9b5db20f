import type { Delivery, SendMail } from '@guildhall/application/mail';

export interface SmtpSettings {
  readonly url: string;
  /** The address that mail comes from. */
  readonly from: string;
}

interface SmtpError extends Error {
  readonly responseCode?: number;
  readonly command?: string;
}

/** A 5xx to the recipient or the text is final. One to our sign-in or sender is our own fault, and can be mended. */
function deliveryOf({ responseCode = 0, command, message }: SmtpError): Delivery {
  const isFinal = responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA');
  return {
    outcome: isFinal ? 'refused' : 'deferred',
    error: message.replaceAll('\0', '').slice(0, 500).toWellFormed(),
  };
}

export function sendBySmtp({ url, from }: SmtpSettings): SendMail {
  const timeouts = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 60_000 };
  return async ({ id, address, senderName, subject, text, html }) => {
    try {
      const { createTransport } = await import('nodemailer');
      await createTransport({ url, ...timeouts }).sendMail({
        from: { name: senderName, address: from },
        to: { name: '', address },
        // The same on every attempt, so that a mailbox can drop the copy that a crash at the wrong moment causes.
        messageId: `<${id}@${from.split('@')[1]}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
        subject,
        text,
        html,
      });
      return { outcome: 'sent' };
    } catch (error) {
      return deliveryOf(error as SmtpError);
    }
  };
}
