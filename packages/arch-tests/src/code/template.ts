import { Eta, EtaParseError } from 'eta';
import { parseCode, type Syntax } from './syntax.ts';

// In debug mode, each tag knows its line.
const eta = new Eta({ debug: true });

/**
 * The code of a template, with each tag on its original line, so that rules read it as they read any module.
 * A raw tag becomes a call of `output`, which is Eta's own function for writing without escaping.
 */
export function parseTemplate(text: string): Syntax {
  try {
    let code = 'async function template() {';
    for (const tag of eta.parse(text)) {
      if (typeof tag === 'string') continue;
      code += '\n'.repeat(Math.max(0, (tag.lineNo ?? 1) - code.split('\n').length));
      // A carriage return ends a statement or a comment without counting as a line.
      code += tag.t === 'e' ? `${tag.val}\r` : `;${tag.t === 'r' ? 'output' : 'void'}(${tag.val}\r);`;
    }
    return parseCode('template.mjs', `${code}}`);
  } catch (error) {
    if (!(error instanceof EtaParseError)) throw error;
    return { ...parseCode('template.mjs', ''), errors: [{ message: error.message, start: 0 }] };
  }
}
