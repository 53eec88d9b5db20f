import { createFeedbackService, feedbackMerge, feedbackSamples, guardFeedback } from '@guildhall/application/feedback';
import { feedbackPorts } from '@guildhall/infrastructure/feedback';
import { feedbackModule } from '../../feedback/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';
import { teams } from './teams.ts';

export const feedback = defineDomain({
  name: 'feedback',
  uses: [audit, notifications, people, roles, teams],
  feature: 'feedback',
  suits: [],
  roles: ['FeedbackAdmin'],
  announces: ['feedback'],
  ports: feedbackPorts,
  service: createFeedbackService,
  samples: feedbackSamples,
  merge: feedbackMerge,
  guard: guardFeedback,
  web: feedbackModule,
});
