import { RuleViolation } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import { type PeopleService, type Person, sampleAddress } from '../contracts/people.ts';
import { type SetupService, sampleOptions } from '../contracts/setup.ts';
import { allRows, type Kernel, parse, type SampleKeeper, type Samples, startSampling } from '../kernel/index.ts';

export interface SampleDependencies extends Kernel {
  readonly people: PeopleService;
  /** Each domain's, after those of the domains that it uses. */
  samples(): Promise<readonly Samples[]>;
  /** Without these, sample data can be added and not removed. */
  readonly keeper?: SampleKeeper;
  readonly audit?: AuditService;
}

type UseCases = Pick<SetupService, 'addSampleData' | 'hasSampleData' | 'removeSampleData'>;

const isMadeUp = ({ email }: Person): boolean => email.endsWith(sampleAddress(''));

export function sampleUseCases({ people, samples, keeper, audit, unitOfWork }: SampleDependencies): UseCases {
  return {
    addSampleData: (actorId, options = {}) =>
      unitOfWork(async () => {
        const sampling = startSampling(actorId, parse(sampleOptions, options).scale);
        async function addAll(): Promise<void> {
          for (const add of await samples()) await add(sampling);
        }
        await (keeper?.marking(addAll) ?? addAll());
      }),

    async hasSampleData() {
      const first = await people.findByEmail(sampleAddress('sample1'));
      return first !== undefined && keeper?.isSample(first.id) === true;
    },

    async removeSampleData(actorId) {
      if (!keeper) throw new RuleViolation('setup.noSamples');
      const sampled = (await allRows(people.list)).filter(({ id }) => keeper.isSample(id));
      // Someone who was given a real address has become a real member.
      const kept = new Set(await keeper.purge(sampled.filter((each) => !isMadeUp(each)).map(({ id }) => id)));
      // Those whom a real record names end as anyone does, which frees their tasks, shifts and places.
      const leaving = sampled.filter((each) => isMadeUp(each) && kept.has(each.id));
      await unitOfWork(async () => {
        for (const { id } of leaving) await people.delete(actorId, id);
        await audit?.record({ actorId, action: 'organisation.samplesRemoved', subjectId: 'organisation' });
      });
      return { kept: kept.size - leaving.length };
    },
  };
}
