// Calls and words are made by classes. Once it has seen some of a literal's objects last, V8 makes all of them in the
// old generation, and there the many outlines that are read only once would pile up.
import type { Argument, Match } from '../signatures/match.js';
import type { Role, Signature } from '../signatures/signature.js';
import type { Body, Call, OutlineWord } from './outline.js';

const NONE: never[] = [];

export class CallNode implements Call {
  name: string | undefined = undefined;
  words: OutlineWord[] = NONE;
  args: Argument[] = NONE;
  signature: Signature | undefined = undefined;
  match: Match | undefined = undefined;

  constructor(
    public start: number,
    public end: number,
    public body: Body,
  ) {}
}

export class WordNode implements OutlineWord {
  text: string | undefined = undefined;
  prefix = '';
  role: Role | undefined = undefined;
  variable: string | undefined = undefined;
  call: Call | undefined = undefined;
  isPlaceholder = false;

  constructor(
    public start: number,
    public end: number,
    public quoting: OutlineWord['quoting'],
    public isExpanded: boolean,
  ) {}
}
