import type { PlotsService } from '../contracts/plots.ts';
import type { Finding } from '../kernel/index.ts';

export async function plotsChecks(plots: PlotsService): Promise<Finding[]> {
  const [latest] = await plots.maps();
  if (!latest?.lastTest) return [];
  const state = latest.lastTest.outcome === 'ok' ? 'good' : 'warning';
  return [{ name: 'tiles', state, key: `siteMap.check.${state}`, params: { year: String(latest.year) } }];
}
