import { createMailService, mailChecks, mailMerge } from '@guildhall/application/mail';
import { mailPorts } from '@guildhall/infrastructure/mail';
import { mailModule, mailWriter } from '../../mail/index.ts';
import { defineDomain, type Setting } from '../domain.ts';
import { audit } from './audit.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';

export const mail = defineDomain({
  name: 'mail',
  uses: [audit, organisation, people],
  ports: (setting: Setting) => mailPorts(setting, setting.smtp),
  service: ({ organisation, people, ...given }, { baseUrl }) =>
    createMailService({ ...given, write: mailWriter({ organisation, people }, baseUrl) }),
  merge: mailMerge,
  checks: mailChecks,
  web: mailModule,
});
