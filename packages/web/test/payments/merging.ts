import { defineDomain } from '../../src/main/domain.ts';

/** Runs every domain's part of a merge, and leaves the two profiles as they are. */
export const mergingDomains = [
  defineDomain({
    name: 'moves',
    service: ({ unitOfWork }, { contributions }) => ({
      run: (merge) =>
        unitOfWork(async () => {
          for (const part of contributions.mergeParts) await part.move(merge);
        }),
    }),
  }),
];

export const merging = (app, survivor, duplicate) =>
  app.moves.run({ actorId: null, survivorId: survivor.id, duplicateId: duplicate.id });
