import type { Node } from 'oxc-parser';
import { textOf } from '../code/constants.ts';
import { invocationOf, usesIn } from '../code/origins.ts';
import { literalOf, readsOf } from '../code/syntax.ts';
import { defineRule, type Violation } from '../rule.ts';
import { type CodeFile, isTemplate } from '../workspace/code-file.ts';
import { readText } from '../workspace/files.ts';

const markupSinks = [
  'innerHTML',
  'outerHTML',
  'insertAdjacentHTML',
  'setHTMLUnsafe',
  'createContextualFragment',
  'srcdoc',
];
const codeSinks = new Set(['eval', 'Function', 'document.write', 'document.writeln']);
const senders = new Set(['fetch', 'Request', 'WebSocket', 'EventSource', 'navigator.sendBeacon']);

/** Whether what is spelt out of an address keeps it on this site, whatever the rest may be. */
function staysHere(address: Node | undefined): boolean {
  return address !== undefined && /^(\/[^/\\\0]|\/$|\.{1,2}\/|\?|[\w-]+[/?])/.test(textOf(address, () => '\0'));
}

function* inScript(file: CodeFile): Generator<Violation> {
  const keys = file
    .all('Property')
    .filter(
      ({ key, parent }) =>
        parent?.type === 'ObjectExpression' && key.type === 'Identifier' && markupSinks.includes(key.name),
    );
  for (const node of [...readsOf(file, markupSinks), ...keys]) yield file.at(node, 'turns text into markup');
  for (const { specifier, name, node } of usesIn(file)) {
    if (specifier !== undefined) continue;
    if (codeSinks.has(name) || name === 'XMLHttpRequest') yield file.at(node, `uses ${name}`);
    if (senders.has(name) && !staysHere(invocationOf(node)?.arguments[0]))
      yield file.at(node, `${name} may reach another origin`);
  }
  for (const node of [...file.all('Literal'), ...file.all('TemplateLiteral')]) {
    const text = literalOf(node) ?? textOf(node, () => '');
    if (/^((https?|wss?):)?\/\/(?!www\.w3\.org\/)./.test(text)) yield file.at(node, 'names another origin');
  }
}

const inMarkup: readonly (readonly [RegExp, string])[] = [
  [/<script\b(?![^>]*\bsrc=)/gi, 'has a script of its own, which the gate cannot read'],
  [/<[a-z][^<>]*\s(on[a-z]+|hx-on[\w:-]*)=/gi, 'has code in an attribute'],
  [/\s(src|action|hx-(get|post|put|patch|delete))=["']?(https?:)?\/\//gi, 'reaches another origin'],
];

function inTemplate(file: CodeFile): Violation[] {
  const markup = readText(file.path).replace(/<%.*?%>|<!--.*?-->/gs, (tag) => tag.replace(/[^\n]/g, '_'));
  return inMarkup.flatMap(([pattern, message]) =>
    [...markup.matchAll(pattern)].map(({ index }) =>
      file.at({ line: markup.slice(0, index).split('\n').length }, message),
    ),
  );
}

export const safeBrowserCode = defineRule({
  name: 'safe-browser-code',
  why: "In the browser, text that becomes markup can run as a script, and a call to another origin gives away a member's visit.",
  instead: 'Set `textContent` or build elements, fetch a path that starts with `/`, and keep the code in an asset.',
  subjects: ({ code, scripts }) => [...scripts, ...code.filter(isTemplate)],
  check: (file) => (isTemplate(file) ? inTemplate(file) : inScript(file)),
});
