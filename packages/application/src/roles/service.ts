import { type Id, type Role, RuleViolation } from '@guildhall/domain/kernel';
import { type Assignment, end, grant, isLasting, type Phase, phaseOf } from '@guildhall/domain/roles';
import type { AuditService } from '../contracts/audit.ts';
import { isActive, type PeopleService, type Person } from '../contracts/people.ts';
import {
  assignmentQuery,
  ending,
  type Assignment as NamedAssignment,
  newAssignment,
  type RolesService,
} from '../contracts/roles.ts';
import {
  type ActorId,
  byCode,
  byId,
  byText,
  endings,
  heedEndings,
  type Kernel,
  pageOf,
  parse,
} from '../kernel/index.ts';
import { rolesEndings } from './endings.ts';
import type { RolesPorts } from './ports.ts';

interface Dependencies extends Kernel, RolesPorts {
  readonly audit: AuditService;
  readonly people: PeopleService;
}

export function createRolesService(dependencies: Dependencies): RolesService {
  const { assignments, announcedEnds, audit, people, clock, newId, unitOfWork, events, jobs } = dependencies;

  async function rolesIn(personId: Id, wanted: readonly Phase[]): Promise<Role[]> {
    const own = await assignments.ofPerson(personId);
    return own.filter((each) => wanted.includes(phaseOf(each, clock.now()))).map(({ role }) => role);
  }

  async function lastingAdmins(candidates: readonly Assignment[]): Promise<Person[]> {
    const lasting = candidates.filter((each) => each.role === 'Admin' && isLasting(each, clock.now()));
    return (await people.getByIds(lasting.map(({ personId }) => personId))).filter(isActive);
  }

  // The lock makes two Admins who remove each other take turns, so that the second sees what the first did.
  async function expectAnotherAdmin(leavingId: Id): Promise<void> {
    const others = (await assignments.lockRole('Admin')).filter(({ personId }) => personId !== leavingId);
    const staying = (await lastingAdmins(others)).filter(({ erasureDueAt }) => erasureDueAt === null);
    if (staying.length === 0) throw new RuleViolation('role.lastAdmin');
  }

  async function named(assignment: Assignment): Promise<NamedAssignment> {
    const { name } = await people.get(assignment.personId, { includeDeleted: true });
    return { ...assignment, name, phase: phaseOf(assignment, clock.now()) };
  }

  async function expectNotLastAdmin(personId: Id): Promise<void> {
    if ((await rolesIn(personId, ['current'])).includes('Admin')) await expectAnotherAdmin(personId);
  }

  async function announceEnd(actorId: ActorId, { id, personId, role }: Assignment): Promise<void> {
    const isNews = (await announcedEnds?.claim(id, clock.now())) ?? true;
    if (isNews) await events.publish(endings.roleEnded, { actorId, personId, role });
  }

  async function announceEnds(): Promise<void> {
    if (!announcedEnds) return;
    const announced = byId(await announcedEnds.all());
    const due = (await assignments.all()).filter(
      (each) => !announced.has(each.id) && phaseOf(each, clock.now()) === 'ended',
    );
    for (const assignment of due) await unitOfWork(() => announceEnd(null, assignment));
  }

  heedEndings(events, rolesEndings, { expectNotLastAdmin });
  jobs.every('roles-ends', 5, announceEnds);

  return {
    heldBy: (personId) => rolesIn(personId, ['current']),
    heldOrDue: (personId) => rolesIn(personId, ['current', 'upcoming']),
    async holders(wanted) {
      const now = clock.now();
      const held = (await assignments.all()).filter(
        (each) => wanted.includes(each.role) && phaseOf(each, now) === 'current',
      );
      return [...new Set(held.map(({ personId }) => personId))];
    },
    expectNotLastAdmin,
    announceEnds,
    hasAdmin: async () => (await lastingAdmins(await assignments.all())).length > 0,
    get: async (id) => named(await assignments.get(id)),

    async list(input = {}) {
      const { personId, role, phase, ...query } = parse(assignmentQuery, input);
      const found = await (personId ? assignments.ofPerson(personId) : assignments.all());
      const holders = byId(await people.getByIds(found.map((each) => each.personId)));
      const now = clock.now();
      const rows = found
        .flatMap((each) => {
          const holder = holders.get(each.personId);
          return holder ? { ...each, name: holder.name, phase: phaseOf(each, now) } : [];
        })
        .filter((row) => (!role || row.role === role) && (!phase || row.phase === phase));
      return pageOf(rows, query, {
        text: (row) => row.name,
        sorts: {
          name: byText((row) => row.name, query.language),
          role: byCode((row) => row.role),
          startsAt: byCode((row) => row.startsAt),
        },
      });
    },

    grant: (actorId, input) =>
      unitOfWork(async () => {
        const { personId, role, startsAt = clock.now(), endsAt = null, reason } = parse(newAssignment, input);
        await people.expectActive([personId], 'personId');
        const assignment = await assignments.insert(grant(newId(), { personId, role, startsAt, endsAt }));
        const after = { startsAt, endsAt };
        await audit.record({
          actorId,
          action: 'person.roleGranted',
          subjectId: personId,
          facts: { role },
          after,
          reason,
        });
        return named(assignment);
      }),

    end: (actorId, id, input = {}) =>
      unitOfWork(async () => {
        const { reason } = parse(ending, input);
        const before = await assignments.get(id);
        const { personId, role } = before;
        if (role === 'Admin' && phaseOf(before, clock.now()) === 'current') await expectAnotherAdmin(personId);
        const after = await assignments.update(end(before, clock.now()));
        const facts = { role };
        await audit.record({ actorId, action: 'person.roleEnded', subjectId: personId, facts, before, after, reason });
        await announceEnd(actorId, after);
        return named(after);
      }),

    exportPersonalData: async (personId) => ({ assignments: await assignments.ofPerson(personId) }),

    async erasePersonalData({ personId }) {
      const live = (await assignments.ofPerson(personId)).filter((each) => phaseOf(each, clock.now()) !== 'ended');
      for (const assignment of live) await assignments.update(end(assignment, clock.now()));
    },
  };
}
