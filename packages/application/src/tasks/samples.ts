import { secondsAfter } from '@guildhall/domain/kernel';
import type { TasksService } from '../contracts/tasks.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { type Clock, pick, type Sampling, scatter } from '../kernel/index.ts';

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

/** The first open tasks of each sample team, in the order of the teams. */
const agendas: readonly (readonly string[])[] = [
  'Book the hall for the spring fair|Apply for the street permit|Agree a plan for rain|Hire two more toilets|Invite the mayor|Walk the site with the fire officer|Choose the next film',
  'Replace the blown spotlight|Borrow the sound system|Label the cables|Send the running order to the bands|Tune the piano|Mend the curtain rail|Test the radio microphones',
  'Order the food for the supper|Descale the urn|Write the allergy cards|Sharpen the knives|Renew the hygiene certificate|Count the plates|Find a vegan soup for eighty',
  'Print the posters|Thank the sponsors|Ring the local paper|Ask the library for a stall|Translate the leaflet|Visit the primary school|Find a photographer',
  'Interview our oldest member|Choose the cover picture|Proofread the next issue|Collect the dates for next month|Write the welcome note|Ask the garden for a recipe|Scan the back issues',
  'Check the first-aid kit|Build two benches|Service the pillar drill|Sort the screws|Paint the signposts|Chase the borrowed ladder|Fix the trailer lights',
  'Order seed potatoes|Mend the water butt|Turn the compost|Prune the apple trees|Draw up the watering rota|Net the cabbages|Oil the shed lock',
  'Book a quiet room|Review the code of conduct|Find a listening course|Write up the yearly figures|Meet the new coordinators|Update the list of helplines|Plan a drop-in evening',
].map((line) => line.split('|'));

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
      const own = open && first === 0 && pick(pick(agendas, teams.indexOf(team)), Math.floor(round / agendas.length));
      return {
        title: own || `${scatter(chores, index)} for ${scatter(occasions, index)}`,
        description: 'Sample data.',
        state: open ? 'open' : 'completed',
        teamId: team.id,
        assigneeId: round % 10 === 7 ? null : assigneeId,
        dueOn:
          round % 4 === 1
            ? null
            : secondsAfter(now, (open ? ((round * 17) % 45) - 3 : -(index % 365)) * day).slice(0, 10),
      } as const;
    });
    await tasks.createMany(actorId, batch);
  }
}
