import { expectVersion, InvalidInput } from '@guildhall/domain/kernel';
import { change, codesIn, create, faultOf, isOpen, lineOf, nameIn, type Place } from '@guildhall/domain/places';
import type { AuditService } from '../contracts/audit.ts';
import {
  choiceQuery,
  newPlace,
  type PlacesService,
  placeChanges,
  placeQuery,
  standardId,
} from '../contracts/places.ts';
import { audited, type Kernel, parse } from '../kernel/index.ts';
import { countryFinder } from './country-names.ts';
import { inDisplayOrder, pageOfPlaces } from './listing.ts';
import type { PlacesPorts } from './ports.ts';

interface Dependencies extends Kernel, PlacesPorts {
  readonly audit: AuditService;
}

export function createPlacesService(dependencies: Dependencies): PlacesService {
  const { places, installations, standard, audit, unitOfWork } = dependencies;
  const records = audited(places, dependencies);

  const directlyIn = (code: string | undefined): Promise<readonly Place[]> =>
    code === undefined ? places.countries() : places.partsOf([code]);

  const checkAddresses: PlacesService['checkAddresses'] = async (addresses, purpose) => {
    const codes = [...new Set(addresses.flatMap(codesIn))];
    const named = await places.getByIds(codes);
    const parts = purpose ? await places.partsOf(codes) : [];
    const surroundings = {
      places: new Map(named.map((place) => [place.code, place])),
      partlyClosed: new Set(parts.flatMap((part) => (isOpen(part) && !isOpen(part, purpose) ? [part.parentCode] : []))),
    };
    return addresses.map((address) => faultOf(address, surroundings, purpose));
  };

  return {
    get: (code, scope) => places.get(code, scope),
    getByIds: (codes, scope) => places.getByIds(codes, scope),
    checkAddresses,

    async findCountries(names) {
      return names.map(countryFinder(await places.countries(), (await standard.countryNames?.()) ?? []));
    },

    async list(input = {}) {
      const query = parse(placeQuery, input);
      return pageOfPlaces(await directlyIn(query.parentCode), query);
    },

    async choices(input = {}) {
      const { parentCode, purpose, language } = parse(choiceQuery, input);
      const around = await places.getByIds(lineOf(parentCode ?? null), { includeDeleted: true });
      if (!around.every((place) => isOpen(place, purpose))) return [];
      return (await directlyIn(parentCode))
        .filter((place) => isOpen(place, purpose))
        .sort(inDisplayOrder(language))
        .map((place) => ({ code: place.code, name: nameIn(place, language) }));
    },

    async expectAddress(address, purpose, field) {
      const [fault] = await checkAddresses([address], purpose);
      if (fault) throw new InvalidInput([{ ...fault, field: `${field}.${fault.field}` }]);
    },

    create: (actorId, input) =>
      unitOfWork(async () => {
        const draft = create(parse(newPlace, input));
        if (draft.parentCode !== null && !(await places.exists(draft.parentCode))) {
          throw new InvalidInput([{ field: 'code', code: 'place.notAvailable', params: { code: draft.parentCode } }]);
        }
        return records.insert(draft, { actorId, action: 'place.created', subjectId: draft.code });
      }),

    update: (actorId, code, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(placeChanges, input);
        const before = await places.get(code);
        expectVersion(before, version);
        return records.update(before, change(before, changes), { actorId, action: 'place.updated', subjectId: code });
      }),

    delete: (actorId, code) =>
      unitOfWork(async () =>
        records.softDelete(await places.get(code), { actorId, action: 'place.deleted', subjectId: code }),
      ),

    restore: (actorId, code) =>
      unitOfWork(async () =>
        records.restore(await places.get(code, { includeDeleted: true }), {
          actorId,
          action: 'place.restored',
          subjectId: code,
        }),
      ),

    install: () =>
      unitOfWork(async () => {
        if (!(await installations.claim(standardId, standard.edition()))) return 0;
        const known = new Set((await places.all({ includeDeleted: true })).map(({ code }) => code));
        const missing = (await standard.read()).filter(({ code }) => !known.has(code));
        if (missing.length === 0) return 0;
        await places.insertMany(missing.map(create));
        const facts = { count: String(missing.length) };
        await audit.record({ actorId: null, action: 'place.installed', subjectId: standardId, facts });
        return missing.length;
      }),
  };
}
