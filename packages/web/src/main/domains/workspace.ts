import {
  createWorkspaceService,
  guardWorkspace,
  workspaceChecks,
  workspaceMerge,
} from '@guildhall/application/workspace';
import { workspacePorts } from '@guildhall/infrastructure/workspace';
import { workspaceModule } from '../../workspace/index.ts';
import { defineDomain, type Setting } from '../domain.ts';
import { audit } from './audit.ts';
import { mail } from './mail.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { teams } from './teams.ts';

export const workspace = defineDomain({
  name: 'workspace',
  uses: [audit, mail, organisation, people, teams],
  feature: 'workspace',
  suits: [],
  ports: (setting: Setting) => workspacePorts(setting, setting.google),
  service: createWorkspaceService,
  merge: workspaceMerge,
  checks: workspaceChecks,
  guard: guardWorkspace,
  web: workspaceModule,
});
