import { homeModule } from '../../home/index.ts';
import { defineDomain } from '../domain.ts';

export const home = defineDomain({
  name: 'home',
  web: homeModule,
});
