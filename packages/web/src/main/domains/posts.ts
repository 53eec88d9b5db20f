import { createPostsService, guardPosts, postsMerge, postsSamples } from '@guildhall/application/posts';
import { postsPorts } from '@guildhall/infrastructure/posts';
import { postsModule } from '../../posts/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { teams } from './teams.ts';

export const posts = defineDomain({
  name: 'posts',
  uses: [audit, notifications, people, teams],
  feature: 'posts',
  suits: [],
  ports: postsPorts,
  service: createPostsService,
  samples: postsSamples,
  merge: postsMerge,
  guard: guardPosts,
  web: postsModule,
});
