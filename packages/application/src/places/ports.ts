import type { Place, PlaceDraft } from '@guildhall/domain/places';
import type { Repository } from '../kernel/index.ts';

export interface PlaceRepository
  extends Pick<
    Repository<Place, string>,
    'get' | 'getByIds' | 'exists' | 'all' | 'insert' | 'insertMany' | 'update' | 'softDelete' | 'restore'
  > {
  /** Deleted ones included. */
  countries(): Promise<readonly Place[]>;
  /** The places directly in these, deleted ones included. */
  partsOf(codes: readonly string[]): Promise<readonly Place[]>;
}

export interface InstallationRepository {
  /** Notes the edition, and says whether it is new. A rival waits until this unit of work ends. */
  claim(source: string, edition: string): Promise<boolean>;
}

/** The countries of ISO 3166 and their subdivisions. */
export interface Standard {
  /** Changes whenever the data may have. */
  edition(): string;
  read(): Promise<readonly PlaceDraft[]>;
  /** The formal, everyday and former names of countries, and their three-letter codes. */
  countryNames?(): Promise<readonly (readonly [name: string, code: string])[]>;
}

export interface PlacesPorts {
  readonly places: PlaceRepository;
  readonly installations: InstallationRepository;
  readonly standard: Standard;
}
