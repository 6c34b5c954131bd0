// Compares a documented structure or type name with the header's.
import type { Structure, TypeAlias } from '../../../roff/internal.js';
import type { Questions } from './compiler.js';
import { isSafeName, quotedTypes, safeType } from './types.js';
import type { Difference, Inquiry } from './verdict.js';

export function* compareAlias({ name, place, type }: TypeAlias, ask: Questions): Inquiry {
  const code = safeType(type);
  if (!code) return 'unknown';
  const isDeclared = ask.compiles(`__typeof__(${name}) *tclman_declared`);
  const isSame = ask.areSame(name, code);
  const printed = ask.typeOf(`*(${name} *)0`);
  yield;
  if (!isDeclared.isYes) return 'absent';
  const real = quotedTypes(printed.errors).at(-1);
  const hint = real ? `the header has: ${real}` : 'compare it with the header';
  return { differences: isSame.isYes ? [] : [{ place, message: `"${name}" is not "${type}"`, hint }] };
}

/** A page may leave fields out. Those that it shows must be there, with their types and in their order. */
export function* compareStructure({ name, fields }: Structure, ask: Questions): Inquiry {
  const isDeclared = ask.compiles(`__typeof__(${name}) *tclman_declared`);
  const isComplete = ask.holds(`sizeof(${name})`);
  const usable = fields.filter((field) => isSafeName(field.name) && safeType(field.text) === field.text);
  const answers = usable.map((field, index) => {
    const member = `((${name} *)0)->${field.name}`;
    const offsets = [usable[index - 1] ?? field, field].map((one) => `__builtin_offsetof(${name}, ${one.name})`);
    return {
      exists: ask.compiles(`(void) ${member}`),
      // As parameters, a field's name hides no type, and the bounds of arrays do not count.
      isSame: ask.areSame(`void (int, ${field.text})`, `void (int, __typeof__(${member}))`),
      isInOrder: ask.holds(offsets.join(' <= ')),
      printed: ask.typeOf(member),
    };
  });
  yield;
  if (!isDeclared.isYes) return 'absent';
  if (!isComplete.isYes) return 'unknown';
  const differences = usable.flatMap(({ name: field, place, text }, index): Difference[] => {
    const { exists, isSame, isInOrder, printed } = answers[index];
    const hint = 'copy the field from the header';
    if (!exists.isYes) return [{ place, message: `"${name}" has no field "${field}"`, hint, absentField: field }];
    if (!isSame.isYes) {
      const [real = 'another type'] = quotedTypes(printed.errors).map((type) => `"${type}"`);
      return [{ place, message: `"${name}" has ${real} in the field that is documented as "${text}"`, hint }];
    }
    if (isInOrder.isYes || !answers[index - 1]?.exists.isYes) return [];
    const message = `"${name}" has the field "${field}" before "${usable[index - 1].name}", not after it`;
    return [{ place, message, hint: 'an initializer that follows the page would fill the wrong fields' }];
  });
  return { differences };
}
