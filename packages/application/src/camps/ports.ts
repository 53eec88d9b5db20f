import type { Camp, Season } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';
import type { Repository } from '../kernel/index.ts';

type Editable<Entity> = Pick<Repository<Entity>, 'get' | 'all' | 'lock' | 'insert' | 'update' | 'purge' | 'mask'>;

export interface CampRepository extends Editable<Camp> {
  /** The person's camps, held as by `lock`. */
  lockLedBy(personId: Id): Promise<readonly Camp[]>;
}

export interface SeasonRepository extends Editable<Season> {
  ofCamps(campIds: readonly Id[]): Promise<readonly Season[]>;
}

export interface CampsPorts {
  readonly camps: CampRepository;
  readonly seasons: SeasonRepository;
}
