import { type Id, InvalidInput, NotFound } from '@guildhall/domain/kernel';
import { holdsPlace } from '@guildhall/domain/shifts';
import { isActive } from '../contracts/people.ts';
import type { ShiftsService } from '../contracts/shifts.ts';
import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { knownTo } from './outsiders.ts';

type FeedUseCases = Pick<ShiftsService, 'feedIssuedAt' | 'issueFeed' | 'revokeFeed' | 'feedOwner' | 'readFeed'>;

export async function revokeFeed({ feeds, audit }: Dependencies, actorId: ActorId, personId: Id): Promise<void> {
  if (await feeds.purgeOfPerson(personId)) {
    await audit.record({ actorId, action: 'person.shiftFeedRevoked', subjectId: personId });
  }
}

export function feedUseCases(dependencies: Dependencies): FeedUseCases {
  const { feeds, secrets, signUps, audit, people, clock, unitOfWork } = dependencies;

  async function feedOwner(secret: string): Promise<Id> {
    const feed = await feeds.findBySecretHash(secrets.digest(secret));
    const owner = feed && (await people.find(feed.personId));
    // The error leaves the secret out, since errors get logged.
    if (!owner || !isActive(owner)) throw new NotFound('calendar', 'at this address');
    return owner.id;
  }

  return {
    feedOwner,
    feedIssuedAt: async (personId) => (await feeds.find(personId))?.createdAt ?? null,
    revokeFeed: (personId) => unitOfWork(() => revokeFeed(dependencies, personId, personId)),

    issueFeed: (personId) =>
      unitOfWork(async () => {
        // A feed is one of a person's own things, so they need not be admitted.
        if (!isActive(await people.get(personId))) {
          throw new InvalidInput([{ field: 'personId', code: 'person.notAvailable' }]);
        }
        const secret = secrets.generate();
        await feeds.upsert({ personId, secretHash: secrets.digest(secret), createdAt: clock.now() });
        await audit.record({ actorId: personId, action: 'person.shiftFeedIssued', subjectId: personId });
        return { secret };
      }),

    async readFeed(secret) {
      const ownerId = await feedOwner(secret);
      return knownTo(dependencies, ownerId, (await signUps.ofPerson(ownerId)).filter(holdsPlace));
    },
  };
}
