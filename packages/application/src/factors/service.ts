import { InvalidInput, type Role, RuleViolation } from '@guildhall/domain/kernel';
import { type FactorsService, factor, requirement } from '../contracts/factors.ts';
import { signInStarting } from '../contracts/identity.ts';
import { heedEndings, parse } from '../kernel/index.ts';
import { codeUseCases } from './codes.ts';
import type { Dependencies } from './dependencies.ts';
import { factorsEndings } from './endings.ts';
import { forget, issueRecoveryCodes, report } from './keeping.ts';
import { passkeyUseCases } from './passkeys.ts';

export function createFactorsService(dependencies: Dependencies): FactorsService {
  const { factors, recoveryCodes, challenges, requirements, audit, clock, events, jobs, unitOfWork } = dependencies;
  const hasAny = async (personId: string): Promise<boolean> => (await factors.ofPerson(personId)).length > 0;

  const service: FactorsService = {
    ...codeUseCases(dependencies),
    ...passkeyUseCases(dependencies),
    get: async (id) => factor.parse(await factors.get(id)),

    statusOf: async (personId) => ({
      factors: (await factors.ofPerson(personId)).map((each) => factor.parse(each)),
      recoveryCodesLeft: (await recoveryCodes.ofPerson(personId)).length,
    }),

    knownRoles: async () => dependencies.offered.allRoles,
    requiredRoles: async () => (await requirements.all()).map(({ id }) => id).sort(),

    isLacking: async ({ id: personId, roles }) =>
      roles.length > 0 && (await requirements.all()).some(({ id }) => roles.includes(id)) && !(await hasAny(personId)),

    requireFor: (actorId, input) =>
      unitOfWork(async () => {
        const before = await service.requiredRoles();
        const after = [...new Set(parse(requirement, input).roles as Role[])].sort();
        if (after.some((role) => !dependencies.offered.allRoles.includes(role)))
          throw new InvalidInput([{ field: 'roles', code: 'factor.noSuchRole' }]);
        for (const id of before) if (!after.includes(id)) await requirements.purge(id);
        for (const id of after) await requirements.upsert({ id, version: 1 });
        const [was, is] = [before, after].map((roles) => ({ roles: roles.join(', ') }));
        await audit.record({ actorId, action: 'factor.requirementSet', subjectId: 'roles', before: was, after: is });
      }),

    renewRecoveryCodes: (personId) =>
      unitOfWork(async () => {
        if (!(await hasAny(personId))) throw new RuleViolation('factor.none');
        await report(dependencies, personId, personId, 'recoveryCodesRenewed');
        return issueRecoveryCodes(dependencies, personId);
      }),

    remove: (actorId, id) =>
      unitOfWork(async () => {
        const { personId } = await factors.purge(id);
        if (!(await hasAny(personId))) await recoveryCodes.purgeOfPerson(personId);
        await report(dependencies, actorId, personId, 'factorRemoved');
      }),

    reset: (actorId, personId) =>
      unitOfWork(async () => {
        const count = await forget(dependencies, personId);
        if (count > 0) await report(dependencies, actorId, personId, 'factorRemoved');
        return count;
      }),

    exportPersonalData: (personId) => service.statusOf(personId),
    erasePersonalData: async ({ personId }) => void (await forget(dependencies, personId)),
  };

  heedEndings(events, factorsEndings, undefined);
  events.subscribe(signInStarting, async ({ personId, hold }) => {
    if (await hasAny(personId)) hold();
  });
  jobs.every('factors-sweep', 60, () => challenges.purgeExpired(clock.now()));
  return service;
}
