import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { Unavailable, type UnitOfWork } from '@guildhall/application/kernel';
import { PostgresError, type ReservedSql } from 'postgres';
import { isConnectionLoss, LostRace, TransientFault, translateFault } from './faults.ts';
import type { Pools } from './pools.ts';

interface Unit {
  readonly connection: ReservedSql;
  readonly afterCommit: (() => Promise<void>)[];
  readonly onceCommitted: (() => void)[];
  /** Set by a nested unit that failed, so that catching its error cannot commit half of its work. */
  failure?: { readonly error: unknown };
  ended: boolean;
}

export interface Transactions {
  readonly unitOfWork: UnitOfWork;
  inUnitOfWork(): boolean;
  /** Stands for the unit of work under way, if there is one. */
  unitKey(): object | undefined;
  /** The connection of the unit of work under way, if there is one. */
  current(): ReservedSql | undefined;
  /** Runs once the unit has, or may have, committed, and before its caller resumes. It must not throw. */
  afterCommit(action: () => Promise<void>): void;
  /** Runs after those, and only if the unit is known to have committed. It must not throw. */
  onceCommitted(action: () => void): void;
}

const attempts = 8;

/** Exponential from 5 ms and capped at 200 ms, with jitter so that two rivals do not meet again. */
export function backoffMilliseconds(attempt: number): number {
  return Math.min(5 * 2 ** (attempt - 1), 200) * (0.5 + Math.random() / 2);
}

export function createTransactions(open: () => Promise<Pools>): Transactions {
  const units = new AsyncLocalStorage<Unit>();

  async function runOnce<Result>(work: () => Promise<Result>): Promise<Result> {
    const { pool, begin } = await open().catch(rethrowFault);
    const connection = await pool.reserve().catch(rethrowFault);
    const unit: Unit = { connection, afterCommit: [], onceCommitted: [], ended: false };
    let result: Result;
    try {
      await connection.unsafe(begin).catch(rethrowFault);
      result = await units.run(unit, work);
      if (unit.failure) throw unit.failure.error;
    } catch (error) {
      unit.ended = true;
      // If this fails the connection is gone, and the server has rolled back by itself.
      await connection.unsafe('rollback').catch(() => {});
      connection.release();
      throw error;
    }
    unit.ended = true;
    try {
      await commit(connection);
    } finally {
      connection.release();
      if (unit.afterCommit.length > 0) await Promise.all(unit.afterCommit.map((action) => action()));
    }
    for (const action of unit.onceCommitted) action();
    return result;
  }

  async function join<Result>(unit: Unit, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      unit.failure ??= { error };
      throw error;
    }
  }

  async function runWithRetries<Result>(work: () => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await runOnce(work);
      } catch (error) {
        if (attempt === attempts || !(error instanceof TransientFault || error instanceof LostRace)) throw error;
        await sleep(backoffMilliseconds(attempt));
      }
    }
  }

  function underWay(): Unit {
    const unit = units.getStore();
    if (!unit) throw new Error('There is no unit of work to wait for');
    return unit;
  }

  return {
    unitOfWork(work) {
      const unit = units.getStore();
      return unit ? join(unit, work) : runWithRetries(work);
    },
    inUnitOfWork: () => units.getStore() !== undefined,
    unitKey: () => units.getStore(),
    current() {
      const unit = units.getStore();
      // Such a straggler would otherwise run after the rollback, in a transaction of its own.
      if (unit?.ended) throw new Error('A statement was sent after its unit of work had ended');
      return unit?.connection;
    },
    afterCommit: (action) => void underWay().afterCommit.push(action),
    onceCommitted: (action) => void underWay().onceCommitted.push(action),
  };
}

function rethrowFault(error: unknown): never {
  throw translateFault(error, 'begin');
}

async function commit(connection: ReservedSql): Promise<void> {
  const { command } = await connection.unsafe('commit').catch((error: unknown) => {
    if (error instanceof PostgresError && !isConnectionLoss(error)) throw translateFault(error, 'commit');
    // Without the server's answer the commit may have happened, and running again could apply it twice.
    throw new Unavailable('error.outcomeUnknown', 'no answer to the commit');
  });
  if (command !== 'COMMIT') throw new Error('A failed statement was ignored, so the unit of work was rolled back');
}
