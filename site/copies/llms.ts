// The list of a site's Markdown copies, in the form that llmstxt.org proposes.
import { oneLine } from '../../roff/internal.js';
import type { Article } from '../model/article.js';
import type { Frame } from '../pages/layout.js';
import { encodePath } from '../urls.js';
import { copyPath } from './page.js';
import { destination, escapeText } from './phrases.js';

export const LLMS_FILE = 'llms.txt';

export function llmsText({ title, plan: { manuals }, baseUrl = '' }: Frame): string {
  const plain = (text: string): string => escapeText(oneLine(text), true);
  const entry = (article: Article): string => {
    const { summary } = article.page.info;
    const url = destination(baseUrl + encodePath(copyPath(article)));
    return `- [${plain(article.title)}](${url})${summary && `: ${plain(summary)}`}`;
  };
  const lists = manuals.flatMap(({ title: manual, introduction, sections }) =>
    [...(introduction ? [{ title: 'Introduction', articles: [introduction] }] : []), ...sections].map((section) => {
      const heading = manuals.length > 1 && manual ? `${manual}: ${section.title}` : section.title;
      return `## ${plain(heading)}\n\n${section.articles.map(entry).join('\n')}`;
    }),
  );
  const summary =
    manuals.find((manual) => !manual.folder)?.introduction?.page.info.summary ||
    'Each page of this manual, in Markdown.';
  return `${[`# ${plain(title)}`, `> ${plain(summary)}`, ...lists].join('\n\n')}\n`;
}
