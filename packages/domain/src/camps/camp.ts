import { type Id, type Instant, patch, RuleViolation, type Versioned } from '../kernel/index.ts';

export const maximumLeads = 5;
export const maximumPictures = 5;

export interface CampFields {
  readonly name: string;
  readonly description: string | null;
  readonly website: string | null;
  /** How organisers reach the camp. Unlike the fields above, it is never public. */
  readonly contact: string | null;
}

export interface Camp extends CampFields, Versioned {
  readonly id: Id;
  /** Oldest first. */
  readonly formerNames: readonly string[];
  /** One to five. They are part of the camp, so whoever holds the camp holds their number. */
  readonly leadIds: readonly Id[];
  /** Up to five, in the order in which they are shown. */
  readonly pictureIds?: readonly Id[];
  readonly createdAt: Instant;
}

export function register(id: Id, leadId: Id, fields: Pick<Camp, 'name'> & Partial<CampFields>, now: Instant): Camp {
  const { name, description = null, website = null, contact = null } = fields;
  const lists = { formerNames: [], leadIds: [leadId], pictureIds: [] };
  return { id, name, description, website, contact, ...lists, createdAt: now, version: 1 };
}

/** A new name keeps the old one. Going back to a former name takes it off that list. */
export function edit(camp: Camp, changes: Partial<CampFields>): Camp {
  const edited = patch(camp, changes);
  return { ...edited, formerNames: [...camp.formerNames, camp.name].filter((name) => name !== edited.name) };
}

/** The leads in `goneIds` have been deleted, and give up their places to the new one. */
export function addLead(camp: Camp, personId: Id, goneIds: readonly Id[]): Camp {
  const staying = camp.leadIds.filter((id) => !goneIds.includes(id));
  if (staying.includes(personId)) throw new RuleViolation('camp.alreadyLead', { field: 'personId' });
  if (staying.length >= maximumLeads) throw new RuleViolation('camp.tooManyLeads', { params: { max: maximumLeads } });
  return { ...camp, leadIds: [...staying, personId] };
}

/** Neither the last lead may go, nor the last of those who can sign in. */
export function removeLead(camp: Camp, personId: Id, activeIds: readonly Id[]): Camp {
  const leadIds = camp.leadIds.filter((id) => id !== personId);
  const isLastActive = activeIds.includes(personId) && !leadIds.some((id) => activeIds.includes(id));
  if (leadIds.length === 0 || isLastActive) throw new RuleViolation('camp.lastLead');
  return { ...camp, leadIds };
}

export function addPicture(camp: Camp, pictureId: Id): Camp {
  const pictureIds = [...(camp.pictureIds ?? []), pictureId];
  if (pictureIds.length > maximumPictures) {
    throw new RuleViolation('camp.tooManyPictures', { params: { max: maximumPictures } });
  }
  return { ...camp, pictureIds };
}

/** `position` counts from 1. Null takes the picture out. */
export function placePicture(camp: Camp, pictureId: Id, position: number | null): Camp {
  const pictureIds = (camp.pictureIds ?? []).filter((id) => id !== pictureId);
  if (position !== null) pictureIds.splice(position - 1, 0, pictureId);
  return { ...camp, pictureIds };
}
