export { composeGuildhall, type Guildhall, type GuildhallOptions } from './guildhall.ts';
export type { Services } from './services.ts';
export { type GuildhallSiteOptions, guildhallSite } from './site.ts';
