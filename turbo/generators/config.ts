import type { PlopTypes } from '@turbo/gen';
import { type Names, namesOf } from './names.ts';
import { refusalOf } from './refusals.ts';
import { readTemplates } from './templates.ts';
import { listed } from './wiring.ts';
import { writeDomain } from './write.ts';

export default function configure(plop: PlopTypes.NodePlopAPI): void {
  plop.setGenerator('domain', {
    description: 'A working slice through all four layers',
    prompts: [{ type: 'input', name: 'name', message: 'The name of the domain, a lower-case plural:' }],

    // What is thrown here is printed as one line, before any action has run.
    actions(answers): PlopTypes.ActionType[] {
      process.chdir(plop.getDestBasePath());
      const names: Names = namesOf(String(answers?.name));
      const render = (template: string): string => plop.renderString(template, names);
      const templates = readTemplates();

      const refusal = refusalOf(names, templates, render);
      if (refusal) throw new Error(`${JSON.stringify(names.plural)} cannot name a domain: ${refusal}.`);

      const slice = templates.map(({ path, text }) => ({ path: render(path), text: render(text) }));
      const files = [...slice, listed(names)];
      return [
        () => {
          writeDomain(names.plural, files);
          return `Added ${names.plural}. docs/developers/adding-a-domain.md says what to do next.`;
        },
      ];
    },
  });
}
