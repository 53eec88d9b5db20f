import { feedsModule } from '../../feeds/index.ts';
import { defineDomain } from '../domain.ts';

export const feeds = defineDomain({
  name: 'feeds',
  web: feedsModule,
});
