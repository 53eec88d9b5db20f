import type { MailPorts } from '@guildhall/application/mail';
import { type Adapters, createVault } from '../kernel/index.ts';
import { isSampleId } from '../kernel/samples/marks.ts';
import { bounceRepository, bulkRepository, paceRepository, serverRepository } from './office-repository.ts';
import { readReport } from './reports.ts';
import { messageRepository, settingsRepository } from './repository.ts';
import { lineTo, lineToSaved, type SmtpSettings, sendBySmtp } from './smtp.ts';

export type { SmtpSettings };

export function mailPorts({ database, vault = createVault() }: Adapters, smtp: SmtpSettings | undefined): MailPorts {
  return {
    isSample: isSampleId,
    messages: messageRepository(database),
    settings: settingsRepository(database),
    send: smtp && sendBySmtp(smtp),
    office: {
      servers: serverRepository(database),
      bounces: bounceRepository(database),
      paces: paceRepository(database),
      bulk: bulkRepository(database),
      vault,
      openFixed: smtp && (() => lineTo(smtp)),
      open: lineToSaved,
      readReport,
    },
  };
}
