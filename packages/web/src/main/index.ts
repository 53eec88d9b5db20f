export { actorOf } from './actors.ts';
export { runCommandLine } from './commands/run.ts';
export { type Domain, defineDomain } from './domain.ts';
export { composeGuildhall, type Guildhall, type GuildhallOptions, openGuildhall } from './guildhall.ts';
export { type GuildhallSiteOptions, guildhallSite } from './site.ts';
export type { Services } from './standard.ts';
