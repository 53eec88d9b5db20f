import {
  ExpectedError,
  type Id,
  InvalidInput,
  type Phrase,
  RuleViolation,
  secondsAfter,
} from '@guildhall/domain/kernel';
import { create, fail, finish, type Import } from '@guildhall/domain/spreadsheets';
import {
  importInput,
  isImportable,
  type Preview,
  type Reach,
  type SpreadsheetsService,
} from '../contracts/spreadsheets.ts';
import { type JobType, parse, Unavailable } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Compare, ReadFile } from './planning.ts';

export const runImport: JobType<{ id: Id }> = { name: 'run-import' };

export function expectImportable({ problems, counts }: Preview): void {
  if (problems.length > 0) throw new InvalidInput(problems);
  if (counts.refused > 0) throw new RuleViolation('import.refused', { params: { count: counts.refused } });
}

function failureOf(error: unknown): Phrase {
  if (!(error instanceof ExpectedError)) return { key: 'error.unexpected' };
  const { code, params } = (error instanceof InvalidInput && error.issues[0]) || error;
  return { key: code, params };
}

export function importing(
  dependencies: Dependencies,
  readFile: ReadFile,
): Pick<SpreadsheetsService, 'importNow' | 'run'> {
  const { imports, uploads, reportProgress, audit, jobs, clock, newId, unitOfWork } = dependencies;

  /** Saves the rows, if none is refused. The caller has taken its turn, so no other import changes what it compares. */
  async function save({ id, kind, creatorId }: Import, compare: Compare, reach?: Reach | null): Promise<Preview> {
    const { preview, apply } = await compare(reach);
    const { created, updated } = preview.counts;
    if (!isImportable(preview) || created + updated === 0) return preview;
    let saved = 0;
    await apply(creatorId, (rows) => {
      saved += rows;
      reportProgress(id, Math.floor((saved / (created + updated)) * 99));
    });
    const facts = { kind, created: String(created), updated: String(updated) };
    await audit.record({ actorId: creatorId, action: 'import.completed', subjectId: id, facts });
    return preview;
  }

  async function end(ended: Import): Promise<void> {
    await imports.update(ended);
    await uploads.purge(ended.id);
  }

  async function attempt(id: Id): Promise<void> {
    const [{ kind, state }, upload] = [await imports.get(id), await uploads.find(id)];
    if (state !== 'running' || !upload) return;
    const compare = await readFile(kind, upload.content, upload.options);
    await unitOfWork(async () => {
      // Waiting in the queue holds no connection, which waiting for a lock would.
      if (!(await imports.takeTurn(kind))) return jobs.enqueue(runImport, [{ id }], secondsAfter(clock.now(), 5));
      // The row is not locked, or progress could not be written to it. Its version catches an erasure meanwhile.
      const running = await imports.get(id);
      if (running.state !== 'running') return;
      const preview = await save(running, compare, upload.reach);
      expectImportable(preview);
      await end(finish(running, preview.counts));
    });
  }

  return {
    async importNow(actorId, kind, input, reach) {
      const { file, ...options } = parse(importInput, input);
      const compare = await readFile(kind, file.content, options);
      return unitOfWork(async () => {
        if (!(await imports.takeTurn(kind))) throw new RuleViolation('import.busy');
        const record = create({ id: newId(), kind, fileName: file.name, creatorId: actorId }, clock.now());
        const preview = await save(record, compare, reach);
        if (isImportable(preview)) await imports.insert(finish(record, preview.counts));
        return preview;
      });
    },

    run: (id) =>
      attempt(id).catch(async (error: unknown) => {
        // The queue tries again when the database is back.
        if (error instanceof Unavailable) throw error;
        await unitOfWork(async () => {
          const running = await imports.lock(id);
          if (running.state === 'running') await end(fail(running, failureOf(error)));
        });
        if (!(error instanceof ExpectedError)) throw error;
      }),
  };
}
