import { addressLevels, type Id } from '@guildhall/domain/kernel';
import {
  type Client,
  type ClientsService,
  client as clientSchema,
  importedChanges,
  importedClient,
} from '../../contracts/clients.ts';
import type { PlacesService } from '../../contracts/places.ts';
import { byId, fold } from '../../kernel/index.ts';
import type { InTurns, Planning, Row, Values } from '../../kernel/sheets/index.ts';
import {
  check,
  choice,
  defineSheet,
  email,
  identifier,
  line,
  lookUp,
  type Mention,
  outcomeOf,
  phone,
  type Records,
  refuse,
  type Step,
  saving,
  stepOf,
  textsIn,
  Unreadable,
  withoutRepeats,
  withPhonesThatFit,
} from '../../kernel/sheets/index.ts';
import {
  addressColumns,
  addressField,
  changedAddress,
  flatAddress,
  regionFinder,
  withCountryCodes,
} from './addresses.ts';
import { depthsOf, keyOfCode, withAncestors } from './hierarchy.ts';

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

function clientRecords({
  clients,
  places,
}: {
  readonly clients: ClientsService;
  readonly places: PlacesService;
}): Records<Client> {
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
    const findPerson = await planning.personFinder(await planning.inTurns(rows, responsible));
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
    list: (paging) => clients.list({ ...paging, sort: 'createdAt' }),

    async flatten(records, { namesOf }) {
      const parents = byId(await clients.getByIds(records.flatMap(({ parentId }) => parentId ?? [])));
      const names = await namesOf(records.map(({ responsibleId }) => responsibleId));
      return records.map((client) => ({ ...flat(client, parents), responsibleId: names.get(client.responsibleId) }));
    },

    async plan(read, planning) {
      const { inTurns } = planning;
      const rows = await withCountryCodes(places, read, inTurns);
      const codes = [...textsIn(rows, 'code'), ...textsIn(rows, 'parentCode')];
      const known = await withAncestors(clients, await lookUp(codes, (some) => clients.getByCodes(some), inTurns));
      const steps = await withoutRepeats(
        await checkPlaces(await compare(rows, known, planning), known, inTurns),
        'code',
        inTurns,
      );
      const depths = depthsOf([
        ...[...known.values()].map(({ code, parentId }) => [code, known.get(parentId)?.code] as const),
        ...steps.map(({ row, changes }) => [row.values.code, changes.parentCode] as const),
      ]);
      // From the top down, so that each batch finds its parents, and none makes a loop that a later one would undo.
      const ranked = (
        await inTurns(steps, (step) => ({ step, depth: depths.get(keyOfCode(step.row.values.code)) ?? 0 }))
      ).sort((a, b) => a.depth - b.depth || 0);
      const ordered = ranked.map(({ step, depth }) =>
        Number.isFinite(depth) || !step.changes.parentCode
          ? step
          : refuse(step, { field: 'parentCode', code: 'row.loop' }),
      );
      return saving(clients, ordered, (step) => inputOf(step, known));
    },
  };
}

export const clientsSheet = defineSheet({
  kind: 'clients',
  managers: ['ShopAdmin'],
  schema: importedClient,
  columns: {
    code: identifier,
    name: line,
    type: choice('choice.clients', clientSchema.shape.type.options),
    status: choice('choice.clients', clientSchema.shape.status.options),
    parentCode: identifier,
    responsibleId: email,
    email,
    phone,
    mobile: phone,
    address: false,
    ...addressColumns,
    taxNumber: identifier,
  },
  keys: ['code'],
  records: clientRecords,
});
