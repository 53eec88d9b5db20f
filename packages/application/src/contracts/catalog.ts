import { labelKinds } from '@guildhall/domain/catalog';
import type { Id, Money } from '@guildhall/domain/kernel';
import { z } from 'zod';
import {
  type ActorId,
  type EventType,
  field,
  type Language,
  languages,
  listQuery,
  type Page,
  type SampleType,
  type Scope,
} from '../kernel/index.ts';

export { availabilityOf, refusalToSell, wordingIn } from '@guildhall/domain/catalog';

const name = field.line(200).min(1);
const labelName = field.line(100).min(1);
const description = field.text(4000).nullable();

/** What is null falls back to the product's own name or description. */
export const translation = z.strictObject({ name: name.nullable(), description });

const productFields = z.strictObject({
  code: field.line(64).min(1).describe('Unique, whatever its case and accents.'),
  name,
  description,
  translations: z
    .partialRecord(z.enum(languages), translation)
    .describe('By language. An update replaces only the languages that it names.'),
  brand: labelName.nullable().describe('One that is not on the list of brands is added to it.'),
  type: labelName.nullable().describe('Likewise.'),
  price: field.money.describe("In the organisation's currency."),
  taxRate: z
    .number()
    .min(0)
    .max(100)
    .refine((rate) => Number(rate.toFixed(2)) === rate, 'product.taxRateTooFine')
    .nullish()
    .describe('The percentage of tax that the price includes.'),
  stock: z.int().min(0).max(1_000_000).nullable().describe('Null when it is not counted.'),
});

export const newProduct = productFields.partial().required({ code: true, name: true, price: true });
export const productChanges = field.changesTo(productFields);

export const pictureBytes: number = 8 * 1024 * 1024;
export const pictureUpload = z.strictObject({ picture: field.file(pictureBytes) });

export const product = z.object({
  id: field.id,
  ...productFields.shape,
  hasPicture: z.boolean(),
  createdAt: field.instant,
  deletedAt: field.instant.nullable(),
  version: field.version,
});
export type Product = z.output<typeof product>;

/** `search` looks in the code, brand, type and the name in every language. */
export const shopQuery = listQuery(['name', 'price', 'code', 'createdAt']).extend({
  brand: field.line(100).optional(),
  type: field.line(100).optional(),
});

export const productQuery = shopQuery.extend({
  deleted: z.boolean().optional().describe('True gives the deleted products instead. Only for staff.'),
});

export const facets = z.object({ brands: z.array(z.string()), types: z.array(z.string()) });

export const newLabel = z.strictObject({ kind: z.enum(labelKinds), name: labelName });
export const labelChanges = newLabel.pick({ name: true });
export const label = z.object({ id: field.id, ...newLabel.shape });
export type Label = z.output<typeof label>;

export interface Quantity {
  readonly productId: Id;
  readonly quantity: number;
}

export interface PriceChange {
  readonly productId: Id;
  readonly before: Money;
  readonly after: Money;
}

/** One event for all the prices that a change or an import moved. */
export const pricesChanged: EventType<readonly PriceChange[]> = { name: 'product.pricesChanged' };

/** Those of which there are plenty. */
export const sampleProducts: SampleType<readonly Id[]> = { name: 'products' };

export interface CatalogService {
  get(id: Id, scope?: Scope): Promise<Product>;
  getByIds(ids: readonly Id[], scope?: Scope): Promise<readonly Product[]>;
  /** Those that have one of the codes, in no stated order. Ignores case, accents and deleted products. */
  getByCodes(codes: readonly string[]): Promise<readonly Product[]>;
  list(query?: z.input<typeof productQuery>): Promise<Page<Product>>;
  /** The brands and types that are in use, in no stated order. */
  facets(): Promise<z.output<typeof facets>>;
  /** The lists of brands and types, in use or not, in no stated order. */
  labels(): Promise<readonly Label[]>;
  getLabel(id: Id): Promise<Label>;
  createLabel(actorId: ActorId, input: z.input<typeof newLabel>): Promise<Label>;
  /** Renames it on its products too. If another has the name, the two become that one. */
  renameLabel(actorId: ActorId, id: Id, input: z.input<typeof labelChanges>): Promise<Label>;
  /** Takes it off its products too. */
  deleteLabel(actorId: ActorId, id: Id): Promise<void>;
  create(actorId: ActorId, input: z.input<typeof newProduct>): Promise<Product>;
  /** All or none, in a fixed number of statements. Gives the products in the order of the inputs. */
  createMany(actorId: ActorId, inputs: readonly z.input<typeof newProduct>[]): Promise<readonly Product[]>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof productChanges>): Promise<Product>;
  /** All or none, in a fixed number of statements. Name each product once. */
  updateMany(
    actorId: ActorId,
    updates: readonly { readonly id: Id; readonly changes: z.input<typeof productChanges> }[],
  ): Promise<readonly Product[]>;
  /** Takes the product off sale and frees its code. Orders keep their own copy of it. */
  delete(actorId: ActorId, id: Id): Promise<Product>;
  restore(actorId: ActorId, id: Id): Promise<Product>;
  /** A WebP, in base64. */
  getPicture(id: Id): Promise<string>;
  setPicture(actorId: ActorId, id: Id, input: z.input<typeof pictureUpload>): Promise<Product>;
  removePicture(actorId: ActorId, id: Id): Promise<Product>;
  /**
   * For a sale: lowers the stock, or refuses, naming the product in `language`. The products that it gives are held,
   * prices and all, until the caller's unit of work ends. Name each product once.
   */
  take(quantities: readonly Quantity[], language: Language): Promise<readonly Product[]>;
  /** Returns what a cancelled sale took. */
  putBack(quantities: readonly Quantity[]): Promise<void>;
}
