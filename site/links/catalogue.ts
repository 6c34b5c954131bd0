// Every name that the site documents, and which of several namesakes a page means. Other sites have the rest.
import { dirname } from 'node:path';
import { type Article, C_API, type Manual } from '../model/article.js';
import type { Place } from '../model/places.js';
import type { Alias } from '../model/plan.js';
import { addTo, unqualified } from '../model/text.js';
import { callsOf, type InventoryPage, titlesOf } from './inventory.js';
import type { OtherSite } from './other-sites.js';

export interface OwnTarget {
  article: Article;
  place?: Place | undefined;
}

/** A place in another site. */
export interface OutsideTarget {
  article?: undefined;
  site: OtherSite;
  page: InventoryPage;
  anchor: string;
}

export type Target = OwnTarget | OutsideTarget;

/** Of a call that is looked up: `info object class`. */
const MOST_WORDS = 6;

/** Of the target's page: `n`, `3tcl`. */
export function sectionNumberOf(target: Target): string {
  return target.article ? target.article.page.info.section : target.page.section;
}

export function pageTitleOf(target: Target): string {
  return (target.article ?? target.page).title;
}

export class Catalogue {
  /** Commands, functions and variables, and their entries. */
  private readonly calls = new Map<string, Target[]>();
  /** Titles and file names, by which only a reference such as `FontId(3)` knows a page. */
  private readonly titles = new Map<string, Target[]>();
  /** C types, by their `typedef`. */
  private readonly types = new Map<string, Target[]>();
  /** The manuals of the language itself, whose commands every page may mention. */
  private readonly core: Set<Manual | undefined>;

  constructor(articles: readonly Article[], aliases: readonly Alias[] = [], others: readonly OtherSite[] = []) {
    for (const article of articles) this.add(article);
    for (const { name, article } of aliases) addTo(this.titles, name, { article });
    this.core = new Set(this.calls.get('proc')?.map((target) => target.article?.manual));
    for (const site of others) for (const page of site.pages) this.addOutside(site, page);
  }

  private add(article: Article): void {
    for (const [name, place] of callsOf(article)) addTo(this.calls, name, { article, place });
    for (const [name, place] of article.places.types) addTo(this.types, name, { article, place });
    for (const title of titlesOf(article)) addTo(this.titles, title, { article });
  }

  private addOutside(site: OtherSite, page: InventoryPage): void {
    for (const [name, anchor] of Object.entries(page.calls)) addTo(this.calls, name, { site, page, anchor });
    for (const [name, anchor] of Object.entries(page.types ?? {})) addTo(this.types, name, { site, page, anchor });
    for (const title of page.titles) addTo(this.titles, title, { site, page, anchor: '' });
  }

  isCore(target: Target): boolean {
    return target.article ? this.core.has(target.article.manual) : target.page.isCore === true;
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
      // If this site has a `queue`, `queue get` is not that of another site.
      if (target && (target.article || !this.call(words[0], from)?.article)) return { target, length };
    }
    return undefined;
  }

  /** What `name(section)` or an entry of SEE ALSO refers to. */
  page(name: string, section: string | undefined, from: Article): Target | undefined {
    const fits = (target: Target): boolean => {
      const own = sectionNumberOf(target);
      // `open(3)` is libc's, though an installed `open` of Tcl is in section 3tcl.
      if (section === '3') return target.article ? target.article.section === C_API : target.page.isC === true;
      return !section || own.startsWith(section) || (/^(?:n|3t)/.test(section) && /^(?:n|3t)/.test(own));
    };
    const [called, titled] = [this.calls, this.titles].map((names) =>
      this.nearest(names.get(unqualified(name))?.filter(fits), from),
    );
    return titled?.article && !called?.article ? titled : (called ?? titled);
  }

  private nearest(targets: Target[] | undefined, from: Article): Target | undefined {
    if (!targets || targets.length < 2) return targets?.[0];
    let [best, highest] = [targets[0], -Infinity];
    for (const target of targets) {
      const score = this.closeness(target, from);
      if (score > highest) [best, highest] = [target, score];
    }
    return best;
  }

  private closeness(target: Target, from: Article): number {
    if (!target.article) return 2 * Number(this.isCore(target)) + Number(!target.anchor) - 4;
    const { article, place } = target;
    if (article === from) return 8;
    if (article.manual !== from.manual) return Number(this.isCore(target));
    return 2 + 2 * Number(dirname(article.path) === dirname(from.path)) + Number(!place);
  }
}
