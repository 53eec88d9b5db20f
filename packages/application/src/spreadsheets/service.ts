import { type Id, RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import { create, drop, expectUploaded, type Import, type Kind, start } from '@guildhall/domain/spreadsheets';
import { z } from 'zod';
import { importInput, limits, readingOptions, type SpreadsheetsService, upload } from '../contracts/spreadsheets.ts';
import { type ActorId, heedEndings, parse } from '../kernel/index.ts';
import type { OpenSheet } from '../kernel/sheets/index.ts';
import type { Dependencies } from './dependencies.ts';
import { spreadsheetsEndings } from './endings.ts';
import { exporting } from './exporting.ts';
import { expectImportable, importing, runImport } from './importing.ts';
import { fileReader } from './planning.ts';

export function createSpreadsheets(dependencies: Dependencies): SpreadsheetsService {
  const { imports, uploads, clock, newId, unitOfWork, events, jobs } = dependencies;

  function kindOf(kind: Kind): OpenSheet {
    const sheets = dependencies.sheets();
    parse(z.object({ kind: z.enum(sheets.map((sheet) => sheet.kind)) }), { kind });
    return sheets.find((sheet) => sheet.kind === kind) as OpenSheet;
  }

  const readFile = fileReader(dependencies, kindOf);

  const keep = (creatorId: ActorId, kind: Kind, file: { name: string; content: string }): Promise<Import> =>
    unitOfWork(async () => {
      const kept = await imports.insert(create({ id: newId(), kind, fileName: file.name, creatorId }, clock.now()));
      await uploads.insert({ importId: kept.id, content: file.content, options: {}, reach: null });
      return kept;
    });

  async function dropFile(unfinished: Import): Promise<Import> {
    const dropped = await imports.update(drop(unfinished));
    await uploads.purge(unfinished.id);
    return dropped;
  }

  const dropFiles = (isDue: (unfinished: Import) => boolean): Promise<void> =>
    unitOfWork(async () => {
      for (const unfinished of (await imports.unfinished()).filter(isDue)) await dropFile(unfinished);
    });

  async function contentOf(id: Id): Promise<string> {
    const found = await uploads.find(id);
    if (!found) throw new RuleViolation('import.fileGone');
    return found.content;
  }

  const service: SpreadsheetsService = {
    ...importing(dependencies, readFile),
    ...exporting(dependencies, kindOf),
    get: (id) => imports.get(id),
    getByIds: (ids) => imports.getByIds(ids),
    fieldsOf: async (kind) => Object.keys(kindOf(kind).formats),

    async preview(kind, input, reach) {
      const { file, ...options } = parse(importInput, input);
      const compare = await readFile(kind, file.content, options);
      return (await compare(reach)).preview;
    },

    async previewUpload(id, options = {}, reach) {
      const { kind } = await imports.get(id);
      const compare = await readFile(kind, await contentOf(id), parse(readingOptions, options));
      return (await compare(reach)).preview;
    },

    async refusedIn(kind, input, reach) {
      const { file, ...options } = parse(importInput, input);
      const compare = await readFile(kind, file.content, options);
      return (await compare(reach)).refusals();
    },

    refusedRows: async (id, options, reach) =>
      service.refusedIn((await imports.get(id)).kind, { ...options, file: { content: await contentOf(id) } }, reach),

    async upload(actorId, kind, input) {
      const { file } = parse(upload, input);
      // What no option can make readable is refused here, and never kept.
      await readFile(kind, file.content, {});
      return keep(actorId, kind, file);
    },

    importLater: (actorId, kind, input, reach) =>
      unitOfWork(async () => {
        const { file, ...options } = parse(importInput, input);
        return service.start((await keep(actorId, kind, file)).id, options, reach);
      }),

    start: (id, input = {}, reach) =>
      unitOfWork(async () => {
        const options = parse(readingOptions, input);
        const started = await imports.update(start(await imports.lock(id)));
        const content = await contentOf(id);
        const compare = await readFile(started.kind, content, options);
        expectImportable((await compare(reach)).preview);
        await uploads.update({ importId: id, content, options, reach: reach ?? null });
        await jobs.enqueue(runImport, [{ id }]);
        return started;
      }),

    discard: (id) =>
      unitOfWork(async () => {
        const uploaded = await imports.lock(id);
        expectUploaded(uploaded);
        return dropFile(uploaded);
      }),

    async sweep() {
      const oldest = secondsAfter(clock.now(), -limits.minutesKept * 60);
      await dropFiles(({ createdAt }) => createdAt <= oldest);
      const running = (await imports.unfinished()).filter(({ state }) => state === 'running');
      await jobs.enqueue(
        runImport,
        running.map(({ id }) => ({ id })),
      );
    },

    exportPersonalData: async (personId) => ({ imports: await imports.startedBy(personId) }),

    // Any file may name the person, in any encoding, so none is kept.
    erasePersonalData: ({ terms }) =>
      unitOfWork(async () => {
        await dropFiles(() => true);
        await imports.mask(terms);
      }),
  };

  heedEndings(events, spreadsheetsEndings, (personId) => dropFiles(({ creatorId }) => creatorId === personId));
  jobs.handle(runImport, ({ id }) => service.run(id));
  jobs.every('import-sweep', 5, service.sweep);
  return service;
}
