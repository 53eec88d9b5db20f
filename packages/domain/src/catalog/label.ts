import type { Id } from '../kernel/index.ts';

export const labelKinds = ['brand', 'type'] as const;

/** An entry on the list of brands or of types. A product holds its name, in the field that is its kind. */
export interface Label {
  readonly id: Id;
  readonly kind: (typeof labelKinds)[number];
  readonly name: string;
}
