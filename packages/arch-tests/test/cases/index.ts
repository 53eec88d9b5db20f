import type { Cases } from '../fixture/case.ts';
import { blindnessCases } from './blindness.ts';
import { domainCases } from './domains.ts';
import { inputAndOutputCases } from './inputs-and-output.ts';
import { layerCases } from './layers.ts';
import { migrationCases } from './migrations.ts';
import { pageCases } from './pages.ts';
import { portCases } from './ports.ts';
import { privacyCases } from './privacy.ts';
import { rightsCases } from './rights.ts';
import { schemaCases } from './schemas.ts';
import { settingCases } from './settings.ts';
import { tableCases } from './tables.ts';

export const casesByRule: Cases = {
  ...layerCases,
  ...domainCases,
  ...rightsCases,
  ...portCases,
  ...pageCases,
  ...settingCases,
  ...schemaCases,
  ...tableCases,
  ...privacyCases,
  ...migrationCases,
  ...inputAndOutputCases,
  ...blindnessCases,
};
