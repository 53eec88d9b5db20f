import { type Case, type Cases, code, file, template, together, wired } from '../fixture/case.ts';
import { storing } from './privacy.ts';

const contract = (...lines: string[]): Case => together(wired('PLANT'), code('application/contracts', ...lines));
const policy = (text: string): Case => file('application/orders/PLANT-policy.ts', text);

export const rightsCases: Cases = {
  'service-without-roles': {
    rejects: {
      actsAs: code('application/orders', "import { actsAs as is } from '@guildhall/domain/kernel';"),
      'an actor': code('application/orders', "import type { Actor } from '@guildhall/domain/kernel';"),
      "an actor's roles": code('application/orders', 'const may = (actor) => actor.roles.length > 0;'),
      'a role that is looked for': code(
        'application/orders',
        "const may = async (roles, id) => (await roles.heldBy(id)).includes('Packer');",
      ),
      'a role that is compared': code(
        'application/orders',
        "const may = (held) => held.some((role) => role === 'Packer');",
      ),
      'the caller among its holders': code(
        'application/orders',
        "const may = async (roles, actorId) => (await roles.holders(['Packer'])).includes(actorId);",
      ),
      'a role in a transition': code('domain/orders', "const may = (role) => ['Packer'].includes(role);"),
    },
    accepts: {
      'asking who holds a role': code('application/orders', "const tell = (roles) => roles.holders(['Packer']);"),
      'the same check in a policy': policy(
        "import type { Actor } from '@guildhall/domain/kernel'; const may = (actor) => actor.roles.includes('Packer');",
      ),
    },
  },
  'service-without-flags': {
    rejects: {
      'a flag by its name': code('application/orders', 'function list(isStaff) {}'),
      'a flag among options': code('application/orders', 'function cancel(options: { force?: boolean }) {}'),
      'a switch on a read': contract(
        'export interface RowsService { list(query: object, scope?: { withoutDrafts: boolean }): Promise<object> }',
      ),
      'a switch in a named type': contract(
        'interface View { everything?: boolean }',
        'export interface RowsService { get(id: string, view: View): Promise<object> }',
      ),
    },
    accepts: {
      'a value that is set': contract(
        'export interface RowsService { setPaused(actorId: string, paused: boolean): Promise<object> }',
      ),
      'what narrows a read': contract(
        'export interface RowsService { list(reach: { teamIds: string[] }): Promise<boolean> }',
      ),
      'a person who is staff': code('application/orders', 'function sell(staff: { id: string }) {}'),
    },
  },
  'pages-ask-policies': {
    rejects: {
      actsAs: code('web/orders', "import { actsAs } from '@guildhall/domain/kernel';"),
      'a role in a page': code('web/orders', "const visible = ({ roles }) => roles.includes('Packer');"),
      "an actor's roles": code('web/orders', 'const isStaff = (context) => context.actor.roles.length > 0;'),
      'the same, taken apart': code('web/orders', 'const load = ({ actor: { roles } }) => roles.length;'),
      'a role in a template': template("<% if (it.model.held.includes('Packer')) { %><b></b><% } %>"),
    },
    accepts: {
      'a policy': code(
        'web/orders',
        "import { ordersPolicy } from '@guildhall/application/orders';",
        'const visible = (actor) => ordersPolicy.pack(actor);',
      ),
      'the roles service': code('web/orders', 'const held = (services, id) => services.roles.heldBy(id);'),
      'the word as text': template('<p>Packer</p>'),
    },
  },
  'pages-without-transactions': {
    rejects: {
      'a unit of work': code('web/orders', 'const submit = (services) => services.unitOfWork(async () => {});'),
      'its type': code('web/orders', "import type { UnitOfWork as Atomic } from '@guildhall/application/kernel';"),
    },
    accepts: {
      'main, which hands it out': code(
        'web/main',
        'const kernel = (database) => ({ unitOfWork: database.unitOfWork });',
      ),
    },
  },
  'guarded-teams': {
    rejects: {
      "a team's rows and no guard": { ...storing('team_id'), at: 'packages/web/src/main/domains/PLANT.ts:2' },
    },
    accepts: {
      'the same with a guard': together(
        storing('team_id'),
        wired('PLANT', [], 'guard: (service) => service, merge: () => ({}),'),
        file(
          'application/contracts/PLANT.ts',
          'export interface RowsService { exportPersonalData(): void; erasePersonalData(): void }',
        ),
      ),
    },
  },
};
