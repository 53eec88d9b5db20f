import type { SendMail } from '@guildhall/application/mail';
import { deliveryOf, type SmtpError } from './replies.ts';

export interface SmtpSettings {
  readonly url: string;
  /** The address that mail comes from. */
  readonly from: string;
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
