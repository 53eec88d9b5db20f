import { createMailService } from '@guildhall/application/mail';
import { mailPorts } from '@guildhall/infrastructure/mail';
import { mailModule, mailWriter } from '../../mail/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';

export const mail = defineDomain({
  name: 'mail',
  uses: [audit, organisation, people],
  ports: (setting) => mailPorts(setting, setting.smtp),
  service: ({ organisation, people, ...given }, { baseUrl }) =>
    createMailService({ ...given, write: mailWriter({ organisation, people }, baseUrl) }),
  web: mailModule,
});
