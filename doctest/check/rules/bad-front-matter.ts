import type { Rule } from './rule.js';
import { fromParser } from './sources.js';

export const badFrontMatter: Rule = {
  name: 'bad-front-matter',
  level: 'error',
  hint: 'front matter must be a YAML mapping',
  check: fromParser('bad-front-matter'),
  good: [{ files: { 'demo.md': '---\ntitle: demo\n---\n# demo\n' } }],
  bad: [{ sample: { files: { 'demo.md': '---\ntitle: demo\nsummary: a: b\n---\n# demo\n' } }, at: 'summary' }],
};
