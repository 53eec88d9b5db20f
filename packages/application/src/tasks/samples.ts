import { secondsAfter } from '@guildhall/domain/kernel';
import type { TasksService } from '../contracts/tasks.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { type Clock, pick, type Sampling } from '../kernel/index.ts';

const chores: readonly string[] = [
  'Book the hall',
  'Print the posters',
  'Order the food',
  'Check the first-aid kit',
  'Draw up the rota',
  'Borrow the sound system',
  'Write the welcome note',
  'Count the chairs',
  'Find a photographer',
  'Apply for the permit',
  'Thank the sponsors',
];
const occasions: readonly string[] = [
  'the spring fair',
  'the open day',
  'the summer picnic',
  'the repair café',
  'the annual meeting',
  'the film night',
  'the winter market',
];

const batchSize = 1000;
const day: number = 24 * 60 * 60;

/** One task in twenty is open. The actor gets a few of those, so that their home page has something to show. */
export async function tasksSamples(
  { tasks, clock }: { readonly tasks: TasksService; readonly clock: Clock },
  { actorId, scale, take }: Sampling,
): Promise<void> {
  const teams = take(sampleTeams);
  const now = clock.now();
  for (let first = 0; first < batchSize * scale; first += batchSize) {
    const batch = Array.from({ length: batchSize }, (_, offset) => {
      const index = first + offset;
      const round = Math.floor(index / 20);
      const open = index % 20 === 19;
      const team = pick(teams, round + (index % 20));
      const assigneeId =
        actorId !== null && open && round % 12 === 0
          ? actorId
          : pick(team.memberIds, round * 3 + Math.floor(round / teams.length));
      return {
        title: `${pick(chores, index)} for ${pick(occasions, index)}`,
        description: 'Sample data.',
        state: open ? 'open' : 'completed',
        teamId: team.id,
        assigneeId: round % 10 === 7 ? null : assigneeId,
        dueOn:
          round % 4 === 1 ? null : secondsAfter(now, (open ? (round % 45) - 3 : -(index % 365)) * day).slice(0, 10),
      } as const;
    });
    await tasks.createMany(actorId, batch);
  }
}
