import { type Client, change, create } from '@guildhall/domain/clients';
import { InvalidInput, type Issue, NotFound } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type ClientsService, importedChanges, importedClient } from '../contracts/clients.ts';
import { byId, fold, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { occurrenceOf } from './occurrences.ts';
import { faultyReferences, type Revision } from './references.ts';

interface Row extends Revision {
  readonly index: number;
  /** Null is no parent, and undefined leaves the parent as it is. */
  readonly parentCode: string | null | undefined;
}

const at = (index: number, issue: Issue): Issue => ({ ...issue, field: `${index}.${issue.field}` });

function parseAll<Schema extends z.ZodType>(schema: Schema, inputs: readonly unknown[]): z.output<Schema>[] {
  const issues: Issue[] = [];
  const parsed = inputs.flatMap((input, index) => {
    try {
      return [parse(schema, input)];
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      issues.push(...error.issues.map((issue) => at(index, issue)));
      return [];
    }
  });
  if (issues.length > 0) throw new InvalidInput(issues);
  return parsed;
}

/** Saves many clients at once, in a number of statements that does not grow with them. */
export function createImporting(dependencies: Dependencies): Pick<ClientsService, 'createMany' | 'updateMany'> {
  const { clients, audit, clock, newId, unitOfWork } = dependencies;

  /** Gives each client its parent, or refuses with every fault of every row. */
  async function settle(rows: readonly Row[]): Promise<Client[]> {
    const mentioned = rows.flatMap(({ after, parentCode }) => (parentCode ? [after.code, parentCode] : after.code));
    const stored = await clients.withCodes([...new Set(mentioned.map(fold))]);
    const owners = new Map(stored.map(({ code, id }) => [fold(code), id]));
    const issues: Issue[] = [];

    for (const { index, after } of rows) {
      const owner = owners.get(fold(after.code)) ?? after.id;
      owners.set(fold(after.code), owner);
      if (owner !== after.id) issues.push(at(index, { field: 'code', code: 'client.codeTaken' }));
    }

    const linked = rows.map((row) => {
      if (row.parentCode === undefined) return row;
      const parentId = row.parentCode === null ? null : owners.get(fold(row.parentCode));
      if (parentId === undefined) issues.push(at(row.index, { field: 'parentCode', code: 'client.noSuchParent' }));
      return { ...row, after: { ...row.after, parentId: parentId ?? null } };
    });

    for (const [{ index }, issue] of await faultyReferences(dependencies, linked)) {
      issues.push(at(index, issue.field === 'parentId' ? { ...issue, field: 'parentCode' } : issue));
    }
    if (issues.length > 0) throw new InvalidInput(issues);
    return linked.map(({ after }) => after);
  }

  return {
    createMany: (actorId, inputs) =>
      unitOfWork(async () => {
        const now = clock.now();
        const rows = parseAll(importedClient, inputs).map(
          ({ parentCode, ...fields }, index): Row => ({ index, parentCode, after: create(newId(), fields, now) }),
        );
        const created = await clients.insertMany(await settle(rows));
        await audit.recordMany(created.map((after) => occurrenceOf(actorId, { after })));
        return created;
      }),

    updateMany: (actorId, updates) =>
      unitOfWork(async () => {
        const now = clock.now();
        const parsed = parseAll(
          importedChanges,
          updates.map(({ changes }) => changes),
        );
        const stored = byId(await clients.getByIds(updates.map(({ id }) => id)));
        const rows = updates.map(({ id }, index): Row => {
          const { parentCode, ...changes } = parsed[index] ?? {};
          const before = stored.get(id);
          if (!before) throw new NotFound('client', id);
          return { index, parentCode, before, after: change(before, changes, now) };
        });
        // One statement saves them all, so a second change to a client would be lost.
        if (stored.size < rows.length) throw new InvalidInput([{ field: '', code: 'client.repeated' }]);
        const saved = await clients.updateMany(await settle(rows));
        await audit.recordMany(saved.map((after) => occurrenceOf(actorId, { before: stored.get(after.id), after })));
        return saved;
      }),
  };
}
