import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { prose, renderAlone } from '../../src/kernel/index.ts';

const draw = async (markdown) => parseHTML(renderAlone((await prose(markdown)).view)).document;

test('what people type stays text: no HTML, no script link, no picture', async () => {
  const document = await draw({
    source: [
      '<script>alert(1)</script> <img src=x onerror=alert(1)>',
      '[a](javascript:alert(1)) [b](JaVa&#x53;cript:alert(1)) [c](data:text/html,x) <vbscript:x> [d](//elsewhere.invalid)',
      '![pixel](https://example.org/p.gif) [quote](https://example.org/"onclick="x) {name}',
    ].join('\n\n'),
    values: { name: '[Eve](https://example.org/eve) <b>' },
  });

  expect([...new Set([...document.querySelectorAll('.prose *')].map(({ tagName }) => tagName))]).toEqual(['P', 'A']);
  expect([...document.querySelectorAll('a')].map((link) => link.getAttribute('href'))).toEqual([
    'https://example.org/p.gif',
    'https://example.org/%22onclick=%22x',
  ]);
  expect(document.querySelector('.prose').textContent).toContain('[Eve](https://example.org/eve) <b>');
});

test('the text of a mail keeps lists and the addresses of links', async () => {
  const source =
    '# Hi\n\n**See** [tasks](/tasks) or https://example.org\n\n3. a\n4. b\n   - c\n\n{shifts} {constructor}';
  const { text } = await prose({ source, values: { shifts: 'x\ny' }, baseUrl: new URL('https://club.example') });

  expect(text).toBe(
    'Hi\n\nSee tasks (https://club.example/tasks) or https://example.org\n\n3. a\n4. b\n  - c\n\nx\ny {constructor}',
  );
});
