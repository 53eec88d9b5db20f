import type { SsoService } from '../contracts/sso.ts';
import type { Finding } from '../kernel/index.ts';

export async function ssoChecks(sso: SsoService): Promise<Finding[]> {
  const { provider } = await sso.getProvider();
  if (!provider) return [];
  const state = provider.isSecretReadable ? 'good' : 'bad';
  return [{ name: 'sso', state, key: `sso.check.${state}` }];
}
