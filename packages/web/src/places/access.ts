import type { AuditService } from '@guildhall/application/contracts/audit';
import type { Place, PlacesService } from '@guildhall/application/contracts/places';
import { placesPolicy } from '@guildhall/application/places';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly places: PlacesService;
}

export interface PlacesAccess {
  readonly list: Access<void>;
  readonly add: Access<void>;
  readonly see: Access<Place>;
  readonly change: Access<Place>;
}

export function placesAccess({ places }: Services): PlacesAccess {
  const see = guard(async (actor, { code }) => {
    allow(placesPolicy.read(actor));
    return places.get(code, { includeDeleted: true });
  });
  return { list: when(placesPolicy.read), add: when(placesPolicy.manage), see, change: see.and(placesPolicy.manage) };
}
