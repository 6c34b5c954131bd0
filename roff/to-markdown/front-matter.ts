import type { Yaml } from 'mdast';
import type { PageInfo } from '../tree.js';

/** Text that YAML would take for its own marks is quoted. JSON's strings are YAML's too. */
function scalar(value: string): string {
  return /^[\p{L}\p{N}_]/u.test(value) && !/: |:$| #|\s$|[\t\n]/.test(value) ? value : JSON.stringify(value);
}

export function frontMatter(page: PageInfo): Yaml {
  const fields = {
    CommandName: page.title,
    ManualSection: page.section,
    Version: page.version,
    TclPart: page.source,
    TclDescription: page.manual,
  };
  const lines = Object.entries(fields).flatMap(([key, value]) => (value ? `${key}: ${scalar(value)}` : []));
  const keywords = page.keywords.map((keyword) => `  - ${scalar(keyword)}`);
  return { type: 'yaml', value: (keywords.length > 0 ? [...lines, 'Keywords:', ...keywords] : lines).join('\n') };
}
