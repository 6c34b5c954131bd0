// Every name that the site documents, and which of several namesakes a page means.
import { basename, dirname } from 'node:path';
import { type Article, C_API, type Manual } from '../model/article.js';
import { firstOfName, type Place } from '../model/places.js';
import type { Alias } from '../model/plan.js';
import { addTo, unqualified } from '../model/text.js';

export interface Target {
  article: Article;
  place?: Place | undefined;
}

/** Of a call that is looked up: `info object class`. */
const MOST_WORDS = 6;

/** The entries of a command, and the options of a page's own command, can be named from anywhere. */
export function callOf(article: Article, place: Place): string | undefined {
  const { kind } = firstOfName(place);
  if (place.kind === 'label') return undefined;
  if (kind === 'command') return place.fullName;
  return kind === 'option' ? `${unqualified(article.title)} ${place.fullName}` : undefined;
}

/** The page's title leads to its top, and its other names to where they are described. */
export function namesOf(article: Article): [name: string, place: Place | undefined][] {
  return article.page.info.names
    .map(unqualified)
    .map((name) => [name, name === unqualified(article.title) ? undefined : article.places.mentions.get(name)]);
}

export class Catalogue {
  /** Commands, functions and variables, and their entries. */
  private readonly calls = new Map<string, Target[]>();
  /** Titles and file names, by which only a reference such as `FontId(3)` knows a page. */
  private readonly titles = new Map<string, Target[]>();
  /** C types, by their `typedef`. */
  private readonly types = new Map<string, Target[]>();
  /** The manuals of the language itself, whose commands every page may mention. */
  private readonly core: Set<Manual>;

  constructor(articles: readonly Article[], aliases: readonly Alias[] = []) {
    for (const article of articles) this.add(article);
    for (const { name, article } of aliases) addTo(this.titles, name, { article });
    this.core = new Set(this.calls.get('proc')?.map((target) => target.article.manual));
  }

  private add(article: Article): void {
    const names = new Map(namesOf(article));
    for (const [name, place] of names) addTo(this.calls, name, { article, place });
    for (const place of article.places.byNode.values()) {
      const call = callOf(article, place);
      if (call && !names.has(call)) addTo(this.calls, call, { article, place });
    }
    for (const [name, place] of article.places.types) addTo(this.types, name, { article, place });
    const stem = basename(article.page.path).replace(/\.[^.]+(?:\.gz)?$/i, '');
    for (const title of new Set([article.page.info.title, stem])) addTo(this.titles, title, { article });
  }

  isCore(manual: Manual): boolean {
    return this.core.has(manual);
  }

  call(name: string, from: Article): Target | undefined {
    return this.nearest(this.calls.get(unqualified(name)), from);
  }

  /** A C type has a page named after it, or a `typedef` in some page. */
  type(name: string, from: Article): Target | undefined {
    const titled = /^[A-Z][a-z]+_[A-Z]/.test(name) ? this.titles.get(name) : undefined;
    return this.nearest(this.types.get(name) ?? titled, from);
  }

  /** The most of `words`, from the first on, that name something. */
  longestCall(words: readonly string[], from: Article): { target: Target; length: number } | undefined {
    for (let length = Math.min(words.length, MOST_WORDS); length > 0; length--) {
      const target = this.call(words.slice(0, length).join(' '), from);
      if (target) return { target, length };
    }
    return undefined;
  }

  /** What `name(section)` or an entry of SEE ALSO refers to. */
  page(name: string, section: string | undefined, from: Article): Target | undefined {
    const fits = ({ article }: Target): boolean => {
      const own = article.page.info.section;
      // `open(3)` is libc's, though an installed `open` of Tcl is in section 3tcl.
      if (section === '3') return article.section === C_API;
      return !section || own.startsWith(section) || (/^(?:n|3t)/.test(section) && /^(?:n|3t)/.test(own));
    };
    const key = unqualified(name);
    return (
      this.nearest(this.calls.get(key)?.filter(fits), from) ?? this.nearest(this.titles.get(key)?.filter(fits), from)
    );
  }

  private nearest(targets: Target[] | undefined, from: Article): Target | undefined {
    if (!targets || targets.length < 2) return targets?.[0];
    let [best, highest] = [targets[0], -1];
    for (const target of targets) {
      const score = this.closeness(target, from);
      if (score > highest) [best, highest] = [target, score];
    }
    return best;
  }

  private closeness({ article, place }: Target, from: Article): number {
    if (article === from) return 8;
    if (article.manual !== from.manual) return Number(this.core.has(article.manual));
    return 2 + 2 * Number(dirname(article.path) === dirname(from.path)) + Number(!place);
  }
}
