// Needs @guildhall/domain and @guildhall/application. Two real services run on arrays, with no database.
import { type AuditPorts, createAuditService } from '@guildhall/application/audit';
import { createEvents, type Kernel } from '@guildhall/application/kernel';
import { createOrganisationService, type OrganisationRepository } from '@guildhall/application/organisation';
import type { Detail, Entry } from '@guildhall/domain/audit';
import { InvalidInput } from '@guildhall/domain/kernel';
import type { Organisation } from '@guildhall/domain/organisation';

function unused(): never {
  throw new Error('This program runs no background work and erases nobody');
}

const kernel: Kernel = {
  clock: { now: () => new Date().toISOString() },
  newId: () => crypto.randomUUID(),
  // Storage that outlives the program would open a transaction here.
  unitOfWork: (work) => work(),
  events: createEvents(),
  jobs: { enqueue: unused, handle: unused, every: unused },
};

function settingsInMemory(): OrganisationRepository {
  let stored: readonly Organisation[] = [];
  async function upsert(organisation: Organisation): Promise<Organisation> {
    stored = [organisation];
    return organisation;
  }
  return { all: async () => stored, upsert, update: (changed) => upsert({ ...changed, version: changed.version + 1 }) };
}

function auditInMemory(): AuditPorts {
  const entries: Entry[] = [];
  const details: Detail[] = [];
  return {
    entries: {
      async insertMany(drafts) {
        const added = drafts.map((draft, index) => ({ ...draft, id: entries.length + index + 1 }));
        entries.push(...added);
        return added;
      },
      // Newest first. A fuller port would also apply the query's filters.
      list: async ({ offset, limit }) => ({
        total: entries.length,
        rows: entries.toReversed().slice(offset, offset + limit),
      }),
    },
    details: {
      async insertMany(added) {
        details.push(...added);
        return added;
      },
      getByIds: async (ids) => details.filter(({ entryId }) => ids.includes(entryId)),
      mask: unused,
      purgeAbout: unused,
    },
  };
}

const audit = createAuditService({ ...kernel, ...auditInMemory() });
const organisation = createOrganisationService({ ...kernel, settings: settingsInMemory(), audit });

await organisation.update(null, { name: 'Sample Club' });
const { name, timeZone, version } = await organisation.update(null, { timeZone: 'Europe/Madrid' });
console.log(name, timeZone, version);
// → Sample Club Europe/Madrid 2

const [latest] = (await audit.list()).rows;
console.log(latest?.action, JSON.stringify(latest?.changes));
// → organisation.updated [{"field":"timeZone","before":"UTC","after":"Europe/Madrid"}]

try {
  await organisation.update(null, { timeZone: 'Middle/Earth' });
} catch (error) {
  if (!(error instanceof InvalidInput)) throw error;
  console.log(error.message);
  // → timeZone: organisation.unknownTimeZone
}
