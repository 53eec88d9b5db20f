import { posix } from 'node:path';
import type { Node } from 'oxc-parser';
import { calleeNameOf, literalOf } from '../code/syntax.ts';
import { defineRule } from '../rule.ts';
import { isTemplate } from '../workspace/code-file.ts';

export const ownTemplates = defineRule({
  name: 'own-templates',
  why: "Rendering another domain's template is a cross-domain import that the import graph does not show.",
  instead: "Render it from this domain's own view model, or move the partial into the kernel.",
  subjects: ({ code }) =>
    code.some(isTemplate) ? code.filter(({ layer, role }) => layer === 'web' && role !== 'main') : [],
  *check(file, { codeAt }) {
    for (const node of [...file.all('Literal'), ...file.all('TemplateLiteral')]) {
      const name = templateNameIn(node);
      if (!name?.includes('/')) continue;
      // Eta looks for a template beside the one that names it, or else from the root of the views.
      const path = posix.join(name.startsWith('.') ? posix.dirname(file.path) : 'packages/web/src', name);
      const template = codeAt(path.endsWith('.eta') ? path : `${path}.eta`);
      if (template?.role === 'domain' && template.owner !== file.owner) yield file.at(node, `renders ${template.path}`);
    }
  },
});

/** The web kernel's `view('tasks/list')` stands for `tasks/views/list`. */
function templateNameIn(node: Node): string | undefined {
  const isShort = node.parent?.type === 'CallExpression' && calleeNameOf(node.parent) === 'view';
  return isShort ? literalOf(node)?.replace('/', '/views/') : literalOf(node);
}
