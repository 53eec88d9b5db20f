import type { MailPorts } from '@guildhall/application/mail';
import type { Adapters } from '../kernel/index.ts';
import { messageRepository, settingsRepository } from './repository.ts';
import { type SmtpSettings, sendBySmtp } from './smtp.ts';

export type { SmtpSettings };

export function mailPorts({ database }: Adapters, smtp: SmtpSettings | undefined): MailPorts {
  return {
    messages: messageRepository(database),
    settings: settingsRepository(database),
    send: smtp && sendBySmtp(smtp),
  };
}
