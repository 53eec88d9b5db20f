import { audiencesOf, createMessagesService, messagesMerge, messagesSamples } from '@guildhall/application/messages';
import { messagesPorts } from '@guildhall/infrastructure/messages';
import { messagesModule } from '../../messages/index.ts';
import { actorOf } from '../actors.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { mail } from './mail.ts';
import { notifications } from './notifications.ts';
import { onboarding } from './onboarding.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';
import { segments } from './segments.ts';
import { shifts } from './shifts.ts';
import { teams } from './teams.ts';

export const messages = defineDomain({
  name: 'messages',
  uses: [audit, mail, notifications, onboarding, people, roles, segments, shifts, teams],
  ports: messagesPorts,
  service: (given) => createMessagesService({ ...given, recipients: audiencesOf(given, actorOf) }),
  samples: messagesSamples,
  merge: messagesMerge,
  web: messagesModule,
});
