import type { Codec } from '../encodings/encoding.js';
import type { Profile } from '../io/channels/profile.js';
import type { Completion } from './completion.js';
import type { Value } from './value.js';

export const TCL_VERSIONS = ['8.6', '9.0'] as const;
export type TclVersion = (typeof TCL_VERSIONS)[number];

/** Which operand of a binary operator. */
export type Side = 'left' | 'right';

/** Messages that Tcl 9 words differently. */
export interface Wording {
  /** `kind` says what is wrong with the operand: "non-numeric string". */
  badOperand(value: Value, kind: string, operator: string, side?: Side): Completion;
  /** What follows "expected integer but got". */
  unexpected(value: Value): string;
  outOfRange(index: Value): Completion;
}

/** The rules that differ between versions of Tcl and belong to no one command. Tcl 9's are in tcl9/dialect.ts. */
export interface Dialect {
  readonly version: TclVersion;
  readonly patchLevel: string;
  /** The versions of the packages that are built in. */
  readonly packages: Readonly<Record<string, string>>;
  /** The sources of regular expressions for an unsigned integer and an unsigned, finite double. */
  readonly integerSyntax: string;
  readonly doubleSyntax: string;
  /** `010` is eight. */
  readonly hasBareOctals: boolean;
  /** Indices and the result of `int()` are cut down to a machine word. */
  readonly truncatesIntegers: boolean;
  /** The bits of an integer for each size modifier of `scan`. */
  readonly scanSizes: Readonly<Record<string, number>>;
  /** The operators of `expr` that are words. */
  readonly wordOperators: readonly string[];
  readonly hasExpressionComments: boolean;
  /** A character beyond U+FFFF counts as one, and not as its two surrogates. */
  readonly hasWideCharacters: boolean;
  /** A variable's relative name that is not found in the current namespace is tried in the global one. */
  readonly fallsBackToGlobals: boolean;
  /** A file's name may start with `~` or `~user`. */
  readonly expandsTilde: boolean;
  /** Adds encodings to those of Tcl 8.6, and drops some. */
  readonly changeCodecs?: (codecs: Record<string, Codec>) => Record<string, Codec>;
  /** The values of a channel's `-profile`, if it has that option. */
  readonly channelProfiles?: Readonly<Record<string, Profile>>;
  readonly wording?: Wording;
}

const PATCH_LEVEL = '8.6.13';

export const TCL_8: Dialect = {
  version: '8.6',
  patchLevel: PATCH_LEVEL,
  packages: { Tcl: PATCH_LEVEL, 'tcl::tommath': PATCH_LEVEL, TclOO: '1.1.0', zlib: '2.0.1' },
  integerSyntax: String.raw`0x[\da-f]+|0b[01]+|0o[0-7]+|0[0-7]*|[1-9]\d*`,
  doubleSyntax: String.raw`(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+`,
  hasBareOctals: true,
  truncatesIntegers: true,
  scanSizes: { ll: Infinity, l: 64, L: 64, h: 64, '': 64 },
  wordOperators: ['eq', 'ne', 'in', 'ni'],
  hasExpressionComments: false,
  hasWideCharacters: false,
  fallsBackToGlobals: true,
  expandsTilde: true,
  changeCodecs: undefined,
  channelProfiles: undefined,
  wording: undefined,
};
