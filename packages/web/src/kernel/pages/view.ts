/** A template with its model. Like every outcome it is plain data, so that it can be remembered and given again. */
export interface View {
  readonly template: string;
  readonly model: object;
  /** Puts a panel ahead of those that are not. */
  readonly isUrgent?: boolean;
}

/** Gives the template `<folder>/views/<name>.eta` a typed model: `view<Model>('tasks/list')`. Any other, by its URL. */
export function view<Model extends object>(path: `${string}/${string}` | URL): (model: Model) => View {
  const template = path instanceof URL ? path.href : `/${path.replace('/', '/views/')}`;
  return (model) => ({ template, model });
}

export const urgent = (card: View | undefined, isUrgent: boolean = true): View | undefined =>
  card && { ...card, isUrgent };
