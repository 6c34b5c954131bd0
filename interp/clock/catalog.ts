// Locales from msgcat, where Tcl keeps them: the messages of `::tcl::clock`, which a script may add to.
import { findCommand } from '../core/command-table.js';
import { define } from '../core/definition.js';
import { PLAIN } from '../core/error-info.js';
import { Frame } from '../core/frame.js';
import { unlessFailed } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import { ensureNamespace } from '../core/namespace.js';
import { PerInterp } from '../core/per-interp.js';
import { finish } from '../core/task.js';
import { peekVar } from '../core/variables-by-name.js';
import { statusOf } from '../files/status.js';
import { isProvided } from '../packages/registry.js';
import { elements } from '../values/collections.js';
import { TclList } from '../values/list.js';
import { toBoolean, toWide } from '../values/numbers.js';
import { str, type Value } from '../values/value.js';
import { changeoverOf, intlLocale, type Locale, type Period, rootLocale } from './locale.js';

const COMPOSITE_KEYS = {
  c: 'DATE_TIME_FORMAT',
  Ec: 'LOCALE_DATE_TIME_FORMAT',
  Ex: 'LOCALE_DATE_FORMAT',
  EX: 'LOCALE_TIME_FORMAT',
  EY: 'LOCALE_YEAR_FORMAT',
  r: 'TIME_FORMAT_12',
  R: 'TIME_FORMAT_24',
  T: 'TIME_FORMAT_24_SECS',
  x: 'DATE_FORMAT',
  X: 'TIME_FORMAT',
};

function periodOf(entry: Value): Period {
  const [start = '', name = '', yearZero = ''] = elements(entry);
  return { start: Number(toWide(start)), name: str(name), yearZero: Number(toWide(yearZero)) };
}

/** `base` gives what the messages leave out. */
function localeOf(message: (key: string) => Value | undefined, base: Locale): Locale {
  const text = (key: string, otherwise: string): string => str(message(key) ?? otherwise);
  const list = (key: string, otherwise: readonly string[], first = 0): readonly string[] => {
    const value = message(key);
    if (value === undefined) return otherwise;
    return otherwise.map((_, index) => str(elements(value)[(index + first) % otherwise.length] ?? ''));
  };
  const composites = Object.entries(COMPOSITE_KEYS).map(([group, key]) => [group, text(key, base.composites[group])]);
  return {
    // A catalog's week starts on Sunday.
    weekdays: list('DAYS_OF_WEEK_FULL', base.weekdays, 1),
    shortWeekdays: list('DAYS_OF_WEEK_ABBREV', base.shortWeekdays, 1),
    months: list('MONTHS_FULL', base.months),
    shortMonths: list('MONTHS_ABBREV', base.shortMonths),
    meridians: [text('AM', base.meridians[0]), text('PM', base.meridians[1])],
    eras: [text('BCE', base.eras[0]), text('CE', base.eras[1])],
    periods: elements(message('LOCALE_ERAS') ?? '').map(periodOf),
    numerals: list('LOCALE_NUMERALS', base.numerals),
    composites: { ...base.composites, ...Object.fromEntries(composites) },
    changeover: Number(toWide(message('GREGORIAN_CHANGE_DATE') ?? base.changeover)),
  };
}

class Catalog {
  /** The `msgs` of the Tcl library in use. */
  private readonly folder: string | undefined;
  private isSetUp = false;
  private readonly locales = new Map<string, Locale>();
  /** The value of msgcat's store that `locales` were read from. */
  private messages: Value | undefined = undefined;

  constructor(private readonly interp: Interp) {
    const folder = `${peekVar(interp, '::tcl_library')}/msgs`;
    this.folder = statusOf(interp, folder)?.type === 'directory' ? folder : undefined;
    if (this.folder !== undefined) unlessFailed(() => this.call('::package', 'require', 'msgcat', '1.6'));
  }

  get isAvailable(): boolean {
    return isProvided(this.interp, 'msgcat') && findCommand(this.interp, '::msgcat::mcpackagelocale') !== undefined;
  }

  get currentName(): string {
    return str(this.call('::msgcat::mclocale'));
  }

  locale(name: string): Locale {
    const isCurrent = this.messages !== undefined && this.messages === this.store;
    const known = isCurrent ? this.locales.get(name) : undefined;
    if (known !== undefined) return known;
    const locale = this.read(name);
    if (this.messages !== this.store) this.locales.clear();
    this.messages = this.store;
    this.locales.set(name, locale);
    return locale;
  }

  forget(): void {
    this.locales.clear();
  }

  private get store(): Value | undefined {
    return peekVar(this.interp, '::msgcat::Msgs');
  }

  private read(name: string): Locale {
    this.call('::msgcat::mcpackagelocale', 'set', name);
    if (!this.isSetUp && this.folder) this.call('::msgcat::mcpackageconfig', 'set', 'mcfolder', this.folder);
    this.isSetUp = true;
    const message = (key: string) =>
      toBoolean(this.call('::msgcat::mcexists', '-exactnamespace', key)) ? this.call('::msgcat::mc', key) : undefined;
    return localeOf(message, this.folder ? { ...rootLocale, changeover: changeoverOf(name) } : intlLocale(name));
  }

  /** msgcat tells packages apart by the namespace that calls it. */
  private call(...words: string[]): Value {
    const { interp } = this;
    const frame = new Frame(interp.frame, ensureNamespace(interp.global, ['tcl', 'clock']), words);
    return finish(interp.evalIn(frame, new TclList(words), PLAIN));
  }
}

/** A safe interpreter cannot read the library, and uses its parent's clock. */
const catalogs: PerInterp<Catalog> = new PerInterp((interp) =>
  interp.safe && interp.parent ? catalogs.of(interp.parent) : new Catalog(interp),
);

/** Scripts call this after they change a catalog, since tclsh may not see the change otherwise. */
export const clearCaches = define('', (interp) => {
  catalogs.of(interp).forget();
  return '';
});

/** The locale for a value of `-locale`: msgcat's if there is a msgcat, and else that of `Intl`. */
export function localeNamed(interp: Interp, name: string, environmentName: () => string): Locale {
  if (name === '') return rootLocale;
  const catalog = catalogs.of(interp);
  const isCurrent = /^(current|system)$/i.test(name);
  if (!catalog.isAvailable) return intlLocale(isCurrent ? environmentName() : name);
  return catalog.locale(isCurrent ? catalog.currentName : name);
}
