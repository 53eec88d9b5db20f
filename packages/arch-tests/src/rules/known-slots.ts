import { keysOf, literalsOf } from '../code/keys.ts';
import { calleeNameOf, nameOf } from '../code/syntax.ts';
import { defineRule } from '../rule.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import { remember } from '../workspace/memory.ts';
import { isPage } from '../workspace/place.ts';
import type { Workspace } from '../workspace/workspace.ts';

function slotsIn(
  file: CodeFile,
  workspace: Workspace,
): { offered: string[]; wanted: { what: string; line: number }[] } {
  const valuesOf = (name: string) =>
    file.all('Property').flatMap(({ key, value }) => (nameOf(key) === name ? value : []));
  return {
    offered: [
      ...file
        .all('CallExpression')
        .flatMap((call) => (calleeNameOf(call) === 'panels' ? literalsOf(call.arguments[0]) : []))
        .map(({ text }) => `slot ${text}`),
      ...valuesOf('pickers')
        .flatMap((value) => keysOf(workspace, file, value))
        .map((name) => `picker ${name}`),
    ],
    wanted: ['slot', 'picker'].flatMap((kind) =>
      valuesOf(kind)
        .flatMap(literalsOf)
        .map(({ text, node }) => ({ what: `${kind} ${text}`, line: file.lineOf(node) })),
    ),
  };
}

export const knownSlots = defineRule({
  name: 'known-slots',
  why: 'A panel for a slot that no page offers is never shown, and a field with an unknown picker breaks its form.',
  instead: "Name a slot that a page passes to `panels`, or a picker that a module's `pickers` has.",
  subjects: ({ code }) => (code.some(isPage) ? [code.filter(isPage)] : []),
  check(pages, workspace) {
    const found = pages.map((file) => ({ file, ...remember(`slots ${file.path}`, () => slotsIn(file, workspace)) }));
    const all = new Set(found.flatMap(({ offered }) => offered));
    return found.flatMap(({ file, wanted }) =>
      wanted.filter(({ what }) => !all.has(what)).map((each) => file.at(each, `nothing offers the ${each.what}`)),
    );
  },
});
