// Version numbers and requirements, as package.n defines them.
import { ambient } from '../values/ambient.js';
import { tclError } from '../values/completion.js';

const VERSION = /^\d+(?:[.ab]\d+)*$/;

export function isVersion(text: string): boolean {
  return VERSION.test(text) && !/[ab].*[ab]/.test(text);
}

export function checkVersion(version: string): string {
  if (isVersion(version)) return version;
  throw tclError(`expected version number but got "${version}"`, 'TCL', 'VALUE', 'VERSION');
}

export function checkRequirement(requirement: string): string {
  const [min, max, excess] = requirement.split('-');
  if (excess !== undefined) {
    throw tclError(`expected versionMin-versionMax but got "${requirement}"`, 'TCL', 'VALUE', 'VERSIONRANGE');
  }
  checkVersion(min);
  if (max) checkVersion(max);
  return requirement;
}

export function isStable(version: string): boolean {
  return !/[ab]/.test(version);
}

/** Numbers of any size, as text without leading zeros, and the letters between them. */
function partsOf(version: string): string[] {
  ambient.settings.budget.touch(version.length * 8);
  return version.match(/[1-9]\d*|[ab]|0(?!\d)/g) ?? [];
}

/** `a` comes before `b`, and both before any number. */
function compareParts(a: string, b: string): number {
  const rank = (part: string) => (part >= 'a' ? 0 : part.length);
  return Math.sign(rank(a) - rank(b)) || (a === b ? 0 : a < b ? -1 : 1);
}

export function compareVersions(first: string, second: string): number {
  if (first === second) return 0;
  const [a, b] = [partsOf(first), partsOf(second)];
  for (let i = 0; i < a.length || i < b.length; i++) {
    const order = compareParts(a[i] ?? '0', b[i] ?? '0');
    if (order !== 0) return order;
  }
  return 0;
}

/** A bound takes in the alpha and beta releases that lead up to it. */
function reaches(version: string, bound: string): boolean {
  return compareVersions(version, `${bound}a0`) >= 0;
}

function meets(version: string, requirement: string): boolean {
  const [min, max] = requirement.split('-');
  if (max === undefined) return reaches(version, min) && partsOf(version)[0] === partsOf(min)[0];
  if (max === '') return reaches(version, min);
  if (compareVersions(min, max) === 0) return compareVersions(version, min) === 0;
  return reaches(version, min) && !reaches(version, max);
}

/** Any one requirement is enough. */
export function satisfies(version: string, requirements: readonly string[]): boolean {
  return requirements.length === 0 || requirements.some((requirement) => meets(version, requirement));
}

/** As a message shows them, each after a space. */
export function describeRequirements(requirements: readonly string[]): string {
  return requirements.map((requirement) => ` ${requirement.replace(/^(.*)-\1$/, 'exactly $1')}`).join('');
}
