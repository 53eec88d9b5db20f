import type { SsoService } from '@guildhall/application/contracts/sso';
import { ssoPolicy } from '@guildhall/application/sso';
import { type Access, fresh, when } from '../kernel/index.ts';

export interface Services {
  readonly sso: SsoService;
}

export const seeProvider: Access<void> = when(ssoPolicy.configure);
export const changeProvider: Access<void> = fresh(seeProvider);

export const redirectUriAt = (baseUrl: URL): string => new URL('/sign-in/provider/return', baseUrl).href;
