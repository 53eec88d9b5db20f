/** Something that a piece of SQL names. */
export interface Reference {
  /**
   * `owned`: a table or view, or anything that the SQL creates, alters or drops.
   * `shared`: a function or type that it only uses.
   * `opaque`: SQL that is built inside the server, where nothing can check it.
   */
  readonly kind: 'owned' | 'shared' | 'opaque';
  readonly schema: string | undefined;
  readonly name: string;
  /** Whether existing rows are updated or removed. */
  readonly rewrites: boolean;
  readonly line: number;
}

export type Mention = Omit<Reference, 'line'>;

export function mention(kind: Reference['kind'], parts: readonly (string | undefined)[], rewrites = false): Mention {
  return { kind, schema: parts.at(-2), name: parts.at(-1) ?? '', rewrites };
}

/** `public` holds only what extensions install, since no domain may create anything there. */
const sharedSchemas = new Set([undefined, 'kernel', 'pg_catalog', 'public']);

/** Says how a reference leaves the schema `owner`, if it does. */
export function trespassOf(owner: string, { kind, schema, name }: Reference): string | undefined {
  if (kind === 'opaque') return owner === 'kernel' ? undefined : `${name} hides what it touches`;
  if (schema === owner || (kind === 'shared' && sharedSchemas.has(schema))) return undefined;
  return schema === undefined ? `${name} names no schema` : `${schema}.${name} is outside the schema ${owner}`;
}
