import { secondsAfter } from '@guildhall/domain/kernel';
import { readsAsStaff, type Viewer } from '@guildhall/domain/people';
import type { PeopleService, VisiblePerson } from '../contracts/people.ts';
import type { Dependencies } from './dependencies.ts';
import type { Reading } from './directory.ts';

/** A decorator: before staff are shown details that they could not read as members, it notes whose those are. */
export function loggingStaffViews({ people, views, clock }: Dependencies, inner: Reading): Reading {
  async function log(viewer: Viewer, shown: readonly VisiblePerson[]): Promise<void> {
    const viewerId = viewer.id;
    if (viewer.audience !== 'board' || viewerId === null) return;
    const subjects = await people.getByIds(
      shown.map(({ id }) => id),
      { includeDeleted: true },
    );
    const at = clock.now();
    await views.insertMany(
      subjects.filter((person) => readsAsStaff(viewer, person)).map(({ id }) => ({ personId: id, viewerId, at })),
    );
  }

  return {
    ...inner,
    async view(viewer, id) {
      const person = await inner.view(viewer, id);
      await log(viewer, [person]);
      return person;
    },
    async viewMany(viewer, ids, scope) {
      const shown = await inner.viewMany(viewer, ids, scope);
      await log(viewer, shown);
      return shown;
    },
    async directory(viewer, query) {
      const page = await inner.directory(viewer, query);
      await log(viewer, page.rows);
      return page;
    },
  };
}

export function notingStaffViews({ people, views, clock, unitOfWork }: Dependencies): PeopleService['noteStaffViews'] {
  return async (viewerId, personIds) => {
    const [at, others] = [clock.now(), personIds.filter((id) => id !== viewerId)];
    if (others.length === 0) return;
    await unitOfWork(async () => {
      // The parts of a page load side by side, and take turns here.
      await people.lock?.(viewerId, { includeDeleted: true });
      const recent = await views.seenSince?.({ viewerId, personIds: others, since: secondsAfter(at, -60) });
      const noted = new Set(recent?.map(({ personId }) => personId));
      await views.insertMany(others.flatMap((personId) => (noted.has(personId) ? [] : { personId, viewerId, at })));
    });
  };
}
