import { expect, test } from 'vitest';
import { Packages } from './packages.js';

const many = Array.from({ length: 300 }, (_, index) => `p${index}`);

test('each table has its own packages, whichever tables came before and after it', () => {
  const tables = [
    { names: many, loaded: [['p1', '1.0']] },
    { names: [...many, 'extra'], loaded: [['p2', '2.0']] },
    { names: many.slice(5), loaded: [] },
    { names: ['Tcl'], loaded: [['Tcl', '8.6']] },
    { names: many.map((name) => `q${name}`), loaded: [] },
  ];
  for (const [index, packages] of tables.map((table) => new Packages(table)).entries()) {
    const { names, loaded } = tables[index];
    expect(packages.names()).toEqual(names.toSorted());
    for (const name of ['p1', 'p2', 'p9', 'extra', 'Tcl', 'qp1']) {
      expect([packages.has(name), packages.versionOf(name)]).toEqual([names.includes(name), new Map(loaded).get(name)]);
    }
  }
});
