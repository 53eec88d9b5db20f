import type { Camp, CampSettings, Enquiry, Season } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { enquiryQuery } from '../contracts/camps.ts';
import type { Page, Pictures, Repository } from '../kernel/index.ts';

type Editable<Entity> = Pick<Repository<Entity>, 'get' | 'all' | 'lock' | 'insert' | 'update' | 'purge' | 'mask'>;

export interface CampRepository extends Editable<Camp> {
  /** The person's camps, held as by `lock`. */
  lockLedBy(personId: Id): Promise<readonly Camp[]>;
}

export interface SeasonRepository extends Editable<Season> {
  ofCamps(campIds: readonly Id[]): Promise<readonly Season[]>;
}

export type CampSettingsRepository = Pick<Repository<CampSettings, string>, 'all' | 'insert' | 'update'>;

export type CampPictureRepository = Pick<
  Repository<{ readonly id: Id; readonly campId: Id; readonly content: string }>,
  'get' | 'insert' | 'purge'
>;

export type EnquiryQuery = z.output<typeof enquiryQuery> & { readonly campId: Id };

export interface EnquiryRepository extends Pick<Repository<Enquiry>, 'insert' | 'purge' | 'mask' | 'reassign'> {
  list(query: EnquiryQuery): Promise<Page<Enquiry>>;
  ofSender(senderId: Id): Promise<readonly Enquiry[]>;
  latest(senderId: Id, campId: Id): Promise<Enquiry | undefined>;
}

/** What settings, pictures and the contact form need. Pictures and enquiries go when their camp is purged. */
export interface CampExtras {
  readonly settings: CampSettingsRepository;
  readonly campPictures: CampPictureRepository;
  readonly pictures: Pictures;
  readonly enquiries: EnquiryRepository;
}

export interface CampsPorts {
  /** Without them, the settings are the defaults, and there are no pictures and no contact form. */
  readonly extras?: CampExtras;
  readonly camps: CampRepository;
  readonly seasons: SeasonRepository;
}
