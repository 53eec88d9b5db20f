import type { Actor } from '@guildhall/domain/kernel';
import { z } from 'zod';
import type { Access } from '../access.ts';
import type { Cell, Maybe } from '../pages/components.ts';
import { type PageContext, textOf, type Values } from '../pages/context.ts';
import type { Outcome, Screen } from '../pages/outcome.ts';
import type { PageRoute } from '../pages/route.ts';
import { type View, view } from '../pages/view.ts';
import type { Problem } from '../problems.ts';
import { type Control, controlOf } from './controls.ts';
import { encode, type Fields, named } from './field.ts';
import { readSubmission } from './submission.ts';

interface Wording {
  readonly title: string;
  readonly intro?: string;
  /** Drawn inside the form, above the fields, and afresh after a refusal. */
  readonly preface?: View;
  /** The button. By default, "Save". */
  readonly submit?: string;
  readonly danger?: boolean;
  /** Where Cancel leads if the reader came from nowhere. Without it, there is no Cancel. */
  readonly cancel?: string;
  /** Other ways to go, shown under the form. */
  readonly links?: readonly Maybe<Cell>[];
}

interface Content<Schema extends z.ZodType> extends Wording {
  readonly fields: Fields<Schema>;
  /** What the fields start with. A `version` among them is sent back with the form. */
  readonly values?: object;
}

interface Definition<Subject, Who extends Actor | undefined, Schema extends z.ZodObject> {
  readonly access: Access<Subject, Who>;
  /** The first part of the keys of the labels. */
  readonly entity: string;
  /** The contract's input. */
  readonly schema: Schema;
  readonly countsFailures?: true;
  /** For a form with a file field: the same limit as in the contract. */
  readonly uploadBytes?: number;
  /** `refusal` is the code of the problem, when the form is drawn again because of one. */
  describe(
    context: PageContext<Who>,
    subject: Subject,
    refusal?: string,
  ): Content<NoInfer<Schema>> | Promise<Content<NoInfer<Schema>>>;
  submit(context: PageContext<Who>, subject: Subject, input: z.output<Schema>): Promise<Outcome>;
}

interface FormModel extends Omit<Wording, 'title'> {
  readonly action: string;
  readonly back: string | undefined;
  readonly version: string;
  readonly alerts: readonly string[];
  readonly controls: readonly (Control & { readonly error: string | undefined })[];
}

const formView = view<FormModel>('kernel/form');

/** A page that shows a form, and takes it. A refusal shows the form again, with all that was typed. */
export function form<Subject, Who extends Actor | undefined, Schema extends z.ZodObject>(
  url: string,
  typed: Definition<Subject, Who, Schema>,
): PageRoute {
  const definition = typed as unknown as Definition<unknown, Actor, z.ZodObject>;

  async function show(context: PageContext, subject: unknown, problem?: Problem): Promise<Screen> {
    const {
      title,
      fields: looks,
      values = {},
      ...wording
    } = await definition.describe(context, subject, problem?.code);
    const fields = named(looks);
    const stored = values as Readonly<Record<string, unknown>>;
    const saved: Values = Object.assign({}, ...fields.map((field) => encode(field, stored[field.name], context)));
    const sent = problem ? context.body : saved;
    const controls = await Promise.all(
      fields.map((field) => controlOf(context, definition, field, sent, problem?.issues)),
    );
    const { alerts, errors } = problem ? explain(context, problem, controls, saved) : { alerts: [], errors: new Map() };
    // Once told of the conflict, the reader may save over the newer version. Any other refusal keeps the old number.
    const keepsVersion = problem && problem.code !== 'error.staleVersion';
    const model: FormModel = {
      ...wording,
      action: context.path,
      back: context.back,
      version: keepsVersion ? textOf(sent, 'version') : String(stored.version ?? ''),
      alerts,
      controls: controls.map((control) => ({ ...control, error: errors.get(control.name) })),
    };
    return { title, narrow: true, status: problem?.status, main: [formView(model)] };
  }

  return {
    url,
    access: definition.access,
    countsFailures: definition.countsFailures,
    uploadBytes: definition.uploadBytes,
    get: (context, subject) => show(context, subject),
    refused: show,
    async post(context, subject) {
      const { fields } = await definition.describe(context, subject);
      return definition.submit(context, subject, await readSubmission(context, definition.schema, named(fields)));
    },
  };
}

/** Puts each issue by its field, and the rest above the form. A conflict points out the fields that now differ. */
function explain(
  { t }: PageContext,
  problem: Problem,
  controls: readonly Control[],
  saved: Values,
): { alerts: string[]; errors: Map<string, string> } {
  const errors = new Map<string, string>();
  if (problem.code === 'error.staleVersion') {
    for (const { name, value, options, picked, type } of controls) {
      const current = textOf(saved, name);
      if (type === 'checkboxes' || current === value.replaceAll('\r\n', '\n')) continue;
      const shown = options?.find((option) => option.value === current)?.label ?? current;
      errors.set(
        name,
        picked || type === 'checkbox' || !shown ? t('form.differs') : t('form.savedAs', { value: shown }),
      );
    }
    return { alerts: [t('form.stale')], errors };
  }
  const alerts = problem.issues.length === 0 ? [t(problem.code, problem.params)] : [];
  for (const { field, code, params } of problem.issues) {
    const name = field.split('.')[0] ?? '';
    if (!controls.some((control) => control.name === name)) alerts.push(t(code, params));
    else if (!errors.has(name)) errors.set(name, t(code, params));
  }
  return { alerts: alerts.length > 0 ? alerts : [t('form.checkFields')], errors };
}

/** Asks before something destructive. */
export function confirmation<Subject, Who extends Actor | undefined>(
  url: string,
  definition: {
    readonly access: Access<Subject, Who>;
    describe(context: PageContext<Who>, subject: Subject): Wording | Promise<Wording>;
    submit(context: PageContext<Who>, subject: Subject): Promise<Outcome>;
  },
): PageRoute {
  return form(url, {
    ...definition,
    entity: 'form',
    schema: z.object({}) as z.ZodObject<Record<never, never>, z.core.$strip>,
    describe: async (context, subject) => ({
      danger: true,
      ...(await definition.describe(context, subject)),
      fields: {},
    }),
  });
}
