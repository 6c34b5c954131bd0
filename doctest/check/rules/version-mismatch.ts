// A page's own package at a version that is not the one at hand.
import { compareVersions, satisfies } from '../../../interp/internal.js';
import { outlineOf } from '../../../roff/internal.js';
import { atText } from './places.js';
import type { Rule } from './rule.js';
import { roffPage } from './samples.js';

const isPlainVersion = (text: string | undefined): text is string => /^\d+(\.\d+)*$/.test(text ?? '');

const project = (title: string, required: string) => ({
  files: {
    'demo-1.2.tm': 'proc demo {} {}',
    'demo.man': `[manpage_begin demo n ${title}]\n[titledesc {A page}]\n[require demo [opt ${required}]]\n[description]\n[list_begin definitions]\n[call [cmd demo]]\n[list_end]\n[manpage_end]\n`,
  },
});

export const versionMismatch: Rule = {
  name: 'version-mismatch',
  level: 'warning',
  hint: 'give the version that the package provides',
  check({ pages, comparison: { surveys } }, report) {
    for (const page of pages) {
      const { info } = page;
      const own = outlineOf(page).requirements.findLast(({ name }) => name === info.title || info.names.includes(name));
      if (!own) continue;
      const { name, version, place } = own;
      // If this page's version does not load, one that another page has loaded says nothing of it.
      const hasFailed = surveys.some(({ failures }) => failures.some((failure) => failure.package === name));
      const loaded = hasFailed ? [] : surveys.map(({ packages }) => packages.versionOf(name)).filter(isPlainVersion);
      const required = `version ${version} of ${name} is required`;
      const titled = isPlainVersion(info.version) && info.source !== 'Tcl' ? info.version : undefined;
      const isTitled = (real: string): boolean => !titled || compareVersions(real, titled) === 0;
      if (isPlainVersion(version) && loaded.length > 0 && !loaded.some((real) => satisfies(real, [version])))
        report.fault(place, `${required}, but the package is ${loaded[0]}`);
      else if (isPlainVersion(version) && titled && !satisfies(titled, [version]))
        report.fault(place, `${required}, but the page is of ${titled}`);
      // In roff it may be the version in which the page last changed.
      if (page.format === 'doctools' && loaded.length > 0 && !loaded.some(isTitled))
        report.fault(
          atText(page, '[manpage_begin'),
          `the page is of ${name} ${titled}, but the package is ${loaded[0]}`,
        );
    }
  },
  good: [project('1.2', '1.2'), project('1.2', '1')],
  bad: [
    { sample: project('1.2', '1.5'), at: 'require' },
    { sample: project('1.2', '0.9'), at: 'require' },
    {
      sample: { files: { 'demo.n': roffPage('package require pot 1.2', '', 'pot').replace('pot n', 'pot n 1.1') } },
      at: 'require pot',
    },
    { sample: project('1.1', '1.1'), at: 'manpage_begin' },
  ],
};
