import { createPrivacyService } from '@guildhall/application/privacy';
import { privacyModule } from '../../privacy/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { mail } from './mail.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';

export const privacy = defineDomain({
  name: 'privacy',
  uses: [audit, mail, notifications, people, roles],
  service: (given, { contributions }) => createPrivacyService({ ...given, holders: contributions.holders }),
  web: privacyModule,
});
