import { createNewsService, guardNews, newsMerge, newsSamples } from '@guildhall/application/news';
import { newsPorts } from '@guildhall/infrastructure/news';
import { newsModule } from '../../news/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { mail } from './mail.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { teams } from './teams.ts';

export const news = defineDomain({
  name: 'news',
  uses: [audit, mail, notifications, people, teams],
  feature: 'news',
  announces: ['article'],
  ports: newsPorts,
  service: createNewsService,
  samples: newsSamples,
  merge: newsMerge,
  guard: guardNews,
  web: newsModule,
});
