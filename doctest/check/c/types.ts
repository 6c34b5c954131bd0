// Types as text: which of a page's may be shown to the compiler, and the parts of one that the compiler has printed.

export interface FunctionType {
  returns: string;
  parameters: string[];
  isVariadic: boolean;
}

/** Reserved words start with `_` and a capital or another `_`. `_Pragma` is one. */
const name = String.raw`(?!asm\b|_(?!Bool\b)[A-Z_]|tclman_|TCLMAN_)[A-Za-z_]\w*\b`;
const plainType = String.raw`${name}(?: ?(?:${name}|\*))*(?:\[(?:\d+|${name})?\])*`;
const patterns = {
  name: new RegExp(`^${name}$`),
  plain: new RegExp(`^${plainType}$`),
  functionPointer: new RegExp(String.raw`^(${plainType}) ?\(\*(?:${name})?\)\((${plainType}(?:, ${plainType})*)?\)$`),
};
const MOST_CHARACTERS = 500;

export function isSafeName(text: string): boolean {
  return patterns.name.test(text);
}

/**
 * A page's type as C, or undefined if it is anything but names, stars and array bounds, or a pointer to a function of
 * such. So a page gets no string, directive or statement to the compiler, and gives no macro an argument.
 */
export function safeType(text: string): string | undefined {
  if (text.length > MOST_CHARACTERS) return undefined;
  if (patterns.plain.test(text)) return text;
  const [, returns, parameters = ''] = patterns.functionPointer.exec(text) ?? [];
  return returns && `__typeof__(${returns}) (*)(${parameters})`;
}

/** Comparing these ignores what a call does: an array is a pointer, and the parameter itself may be `const`. */
export function asParameter(type: string): string {
  return `void (int, ${type})`;
}

export function withoutConst(type: string): string {
  return type.replace(/\b(const|CONST\w*)\b/g, '');
}

export function spellFunction({ returns, parameters, isVariadic }: FunctionType, declarator: string): string {
  const list = [...parameters, ...(isVariadic ? ['...'] : [])].join(', ') || 'void';
  return `${returns}${returns.endsWith('*') ? '' : ' '}${declarator}(${list})`;
}

/** The types that an error quotes, but for the `struct tclman` that provoked it. */
export function quotedTypes(errors: string[]): string[] {
  return Array.from(errors.join('\n').matchAll(/'([^'\n]+)'/g), ([, type]) =>
    type
      .replace(/ ?__attribute__ ?\(\((?:[^()]|\([^()]*\))*\)\) ?/g, '')
      .replace(/(struct )?__va_list_tag \*/g, '__builtin_va_list')
      .replace(/\* (?=const|\*)/g, '*')
      .replace(/const\*/g, 'const *')
      .replace(/ +/g, ' '),
  ).filter((type) => type !== 'struct tclman');
}

/** Cuts up a quoted `int (*)(char *, int)`. The compiler must confirm the result before it is believed. */
export function printedFunction(errors: string[]): FunctionType | undefined {
  const [match] = quotedTypes(errors).flatMap((type) => [/^([^()]+)\(\*\)\((.*)\)$/.exec(type)].filter(Boolean));
  if (!match) return undefined;
  const parts = [''];
  let depth = 0;
  for (const character of match[2]) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  const all = parts.map((part) => part.trim());
  const parameters = all.filter((part) => !/^(void|\.\.\.|)$/.test(part));
  return { returns: match[1].trim(), parameters, isVariadic: all.includes('...') };
}
