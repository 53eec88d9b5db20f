import { RuleViolation, type SoftDeletable } from '@guildhall/domain/kernel';
import type { Occurrence } from './history.ts';
import type { Clock } from './ports.ts';
import type { Repository } from './repository.ts';

/** What the history says of a change. Its subject is the record's `id`, unless it names another. */
export type Note = Omit<Occurrence, 'subjectId'> & { readonly subjectId?: string };

interface Changes<Entity> {
  insert(entity: Entity, note: Note): Promise<Entity>;
  insertMany(entities: readonly Entity[], note: Note): Promise<readonly Entity[]>;
  /** The history keeps the fields that differ from `before`. */
  update(before: Entity, changed: Entity, note: Note): Promise<Entity>;
  updateMany(
    before: ReadonlyMap<string | null, Entity>,
    changed: readonly Entity[],
    note: Note,
  ): Promise<readonly Entity[]>;
  softDelete(entity: Entity, note: Note): Promise<Entity>;
  /** Refuses a record that is not deleted. `check` may refuse it too, or change it first. */
  restore(deleted: Entity, note: Note, check?: (deleted: Entity) => Entity | Promise<Entity>): Promise<Entity>;
  /** The history keeps what the record said. */
  purge(id: string, note: Note): Promise<Entity>;
}

interface Recording {
  readonly audit: {
    record(occurrence: Occurrence): Promise<void>;
    recordMany(occurrences: readonly Occurrence[]): Promise<void>;
  };
  readonly clock: Clock;
}

/** The changes that a port has, each saved with its audit entry in the caller's unit of work. */
export function audited<
  Port extends Pick<Repository<object>, 'get'>,
  Entity extends object = Awaited<ReturnType<Port['get']>>,
>(port: Port, { audit, clock }: Recording): Pick<Changes<Entity>, keyof Port & keyof Changes<Entity>> {
  const repository = port as unknown as Repository<Entity>;
  const about = (entity: Entity, note: Note): Occurrence => ({
    ...note,
    subjectId: note.subjectId ?? (entity as { id: string }).id,
  });

  async function noted(saved: Entity, note: Note): Promise<Entity> {
    await audit.record(about(saved, note));
    return saved;
  }

  const changes: Changes<Entity> = {
    insert: async (entity, note) => noted(await repository.insert(entity), note),
    async insertMany(entities, note) {
      const saved = await repository.insertMany(entities);
      await audit.recordMany(saved.map((each) => about(each, note)));
      return saved;
    },
    async update(before, changed, note) {
      const after = await repository.update(changed);
      return noted(after, { before, after, ...note });
    },
    async updateMany(before, changed, note) {
      const saved = await repository.updateMany(changed);
      await audit.recordMany(
        saved.map((after) => ({ ...about(after, note), before: before.get((after as { id: string }).id), after })),
      );
      return saved;
    },
    softDelete: async (entity, note) => noted(await repository.softDelete(entity, clock.now()), note),
    async restore(deleted, note, check = (same) => same) {
      if ((deleted as SoftDeletable).deletedAt === null) throw new RuleViolation('error.notDeleted');
      return noted(await repository.restore(await check(deleted)), note);
    },
    async purge(id, note) {
      const before = await repository.purge(id);
      return noted(before, { before, ...note });
    },
  };
  return changes;
}
