import { addressLevels, type Id } from '@guildhall/domain/kernel';
import { type Client, client as clientSchema, importedChanges, importedClient } from '../../contracts/clients.ts';
import { byId, fold } from '../../kernel/index.ts';
import type { Owners } from '../dependencies.ts';
import { choice } from '../formats/choices.ts';
import { Unreadable } from '../formats/format.ts';
import { email, identifier, line, phone } from '../formats/text.ts';
import type { Row, Values } from '../reading/rows.ts';
import type { InTurns } from '../turns.ts';
import {
  addressColumns,
  addressField,
  changedAddress,
  flatAddress,
  regionFinder,
  withCountryCodes,
} from './addresses.ts';
import { depthsOf, withAncestors } from './hierarchy.ts';
import type { Planning, RecordKind } from './kind.ts';
import { withPhonesThatFit } from './phones.ts';
import { type Mention, namesOf, personFinder } from './references.ts';
import { saving } from './saving.ts';
import { check, lookUp, outcomeOf, refuse, type Step, stepOf, textsIn, withoutRepeats } from './steps.ts';

type Known = ReadonlyMap<Id | null, Client>;

const phoneFields = ['phone', 'mobile'] as const;

const flat = (client: Client, known: Known): Values & { id: Id } => ({
  ...client,
  ...flatAddress(client.address),
  parentCode: known.get(client.parentId)?.code,
});

function inputOf({ id, changes }: Step, known: Known): object {
  const own = Object.entries(changes).filter(([field]) => !(field in addressColumns));
  return { ...Object.fromEntries(own), address: changedAddress(changes, known.get(id ?? null)?.address) };
}

export function clientsKind({ clients, people, places, translate }: Owners): RecordKind<Client> {
  async function compare(rows: readonly Row[], known: Known, planning: Planning): Promise<Step[]> {
    const byCode = new Map([...known.values()].map((client) => [fold(client.code), client]));
    const having = (code: unknown): Client | undefined => byCode.get(fold(String(code ?? '')));
    const inFile = new Set(textsIn(rows, 'code').map(fold));
    const responsible = ({ values }: Row): Mention => ({
      text: values.responsibleId,
      currentId: having(values.code)?.responsibleId,
    });
    const countryOf = ({ values }: Row): unknown =>
      values[addressField('countryCode')] ?? having(values.code)?.address?.countryCode;
    const findPerson = await personFinder(people, await planning.inTurns(rows, responsible), planning);
    const findRegion = await regionFinder(
      places,
      rows.filter(({ values }) => addressField('regionCode') in values).map(countryOf),
    );

    function findParent(code: unknown, child: Client | undefined): unknown {
      const parent = having(code);
      const exists = parent
        ? parent.deletedAt === null || parent.id === child?.parentId
        : inFile.has(fold(String(code)));
      return code && (exists ? (parent?.code ?? code) : new Unreadable('cell.noSuchClient', { value: String(code) }));
    }

    return planning.inTurns(rows, (read) => {
      const row = phoneFields.reduce(
        (each, field) => withPhonesThatFit(each, field, importedClient.shape[field]),
        read,
      );
      const [{ values }, client] = [row, having(row.values.code)];
      const wanted = {
        ...values,
        code: client?.code ?? values.code,
        parentCode: findParent(values.parentCode, client),
        responsibleId: findPerson(responsible(row)),
        [addressField('regionCode')]: findRegion(countryOf(row), values[addressField('regionCode')]),
      };
      const step = stepOf(row, values.name ?? client?.name ?? values.code, wanted, client && flat(client, known));
      const isGone = client?.deletedAt && outcomeOf(step) !== 'unchanged';
      const judged = isGone ? refuse(step, { field: 'code', code: 'row.deleted' }) : step;
      return check(judged, importedClient, importedChanges, inputOf(step, known));
    });
  }

  async function checkPlaces(steps: readonly Step[], known: Known, inTurns: InTurns): Promise<Step[]> {
    const moved = await inTurns(steps, (step) => {
      const address = changedAddress(step.changes, known.get(step.id ?? null)?.address);
      const hasMoved = addressLevels.some((level) => addressField(level) in step.changes);
      return address && hasMoved && step.issues.length === 0 ? { step, address } : [];
    });
    const moves = moved.flat();
    const faults = await places.checkAddresses(moves.map(({ address }) => address));
    const byStep = new Map(moves.map(({ step }, index) => [step, faults[index]]));
    return steps.map((step) => {
      const fault = byStep.get(step);
      return fault ? refuse(step, { ...fault, field: addressField(fault.field) }) : step;
    });
  }

  return {
    columns: {
      code: identifier,
      name: line,
      type: choice(translate, 'choice.clients', clientSchema.shape.type.options),
      status: choice(translate, 'choice.clients', clientSchema.shape.status.options),
      parentCode: identifier,
      responsibleId: email,
      email,
      phone,
      mobile: phone,
      ...addressColumns,
    },
    keys: ['code'],
    list: (paging) => clients.list({ ...paging, sort: 'createdAt' }),

    async flatten(records) {
      const parents = byId(await clients.getByIds(records.flatMap(({ parentId }) => parentId ?? [])));
      const names = await namesOf(
        people,
        records.map(({ responsibleId }) => responsibleId),
      );
      return records.map((client) => ({ ...flat(client, parents), responsibleId: names.get(client.responsibleId) }));
    },

    async plan(read, _reach, planning) {
      const { inTurns } = planning;
      const rows = await withCountryCodes(places, read, inTurns);
      const codes = [...textsIn(rows, 'code'), ...textsIn(rows, 'parentCode')];
      const known = await withAncestors(clients, await lookUp(codes, (some) => clients.getByCodes(some), inTurns));
      const steps = await withoutRepeats(
        await checkPlaces(await compare(rows, known, planning), known, inTurns),
        'code',
        inTurns,
      );
      const depthOf = depthsOf([
        ...[...known.values()].map(({ code, parentId }) => [code, known.get(parentId)?.code] as const),
        ...steps.map(({ row, changes }) => [row.values.code, changes.parentCode] as const),
      ]);
      // From the top down, so that each batch finds its parents, and none makes a loop that a later one would undo.
      const ranked = (await inTurns(steps, (step) => ({ step, depth: depthOf(step.row.values.code) }))).sort(
        (a, b) => a.depth - b.depth || 0,
      );
      const ordered = ranked.map(({ step, depth }) =>
        Number.isFinite(depth) || !step.changes.parentCode
          ? step
          : refuse(step, { field: 'parentCode', code: 'row.loop' }),
      );
      return saving(clients, ordered, (step) => inputOf(step, known));
    },
  };
}
