import { readBracket } from './bracket.js';
import { alnum, CharSet, codeOf } from './charset.js';
import { RegexError } from './error.js';
import { readEscape } from './escape.js';
import { readQuantifier, refuseQuantifier } from './quantifier.js';
import { type Note, Reader } from './reader.js';
import type { Constraint, Node } from './tree.js';
import * as tree from './tree.js';

/** Every later stage recurses over the tree, so this also bounds their use of the stack. */
const MAX_DEPTH = 200;

export interface Pattern {
  root: Node;
  groups: number;
  nocase: boolean;
  /** Every set in the tree. */
  sets: CharSet[];
  notes: ReadonlySet<Note>;
}

export function parse(source: string, flags: number): Pattern {
  return new Parser(new Reader(source, flags)).pattern();
}

class Parser {
  private groups = 0;
  private depth = 0;
  /** As in tclsh, this holds directly inside a lookahead only: a group within a group there is numbered. */
  private inLookahead = false;
  /** The body of each group that has been closed, and its depth counting the groups that it refers to. */
  private readonly closed = new Map<number, { body: Node; depth: number }>();
  private deepest = 0;
  private readonly sets: CharSet[] = [];
  private readonly literals = new Map<number, Node>();
  private readonly basic: boolean;

  constructor(private readonly reader: Reader) {
    this.basic = reader.flavor === 'basic';
  }

  pattern(): Pattern {
    const { reader } = this;
    const root = reader.flavor === 'literal' ? this.literalText() : this.alternatives();
    return { root, groups: this.groups, nocase: reader.has('nocase'), sets: this.sets, notes: reader.notes };
  }

  private literalText(): Node {
    const { reader } = this;
    if (reader.done) reader.note('UNSPEC');
    const items: Node[] = [];
    while (!reader.done) items.push(this.literal(codeOf(reader.next())));
    return tree.sequence(items);
  }

  private alternatives(): Node {
    const branches = [this.branch()];
    while (this.reader.take('|')) branches.push(this.branch());
    return branches.length === 1 ? branches[0] : tree.choice(branches);
  }

  private branch(): Node {
    const { reader } = this;
    const items: Node[] = [];
    reader.skipComments();
    if (this.basic) this.basicOpening(items);
    for (; !this.atBranchEnd(); reader.skipComments()) {
      refuseQuantifier(reader);
      const opened = this.groups;
      const atom = this.atom();
      items.push(atom.kind === 'constraint' || atom.kind === 'lookahead' ? atom : this.quantified(atom, opened));
    }
    if (items.length === 0) reader.note('UNSPEC');
    return tree.sequence(items);
  }

  private atBranchEnd(): boolean {
    const { reader } = this;
    if (reader.done) return true;
    if (this.depth > 0 && reader.sees(this.basic ? '\\)' : ')')) return true;
    return !this.basic && reader.sees('|');
  }

  /** At the start of a basic expression or group, `^` is an anchor and `*` is itself. */
  private basicOpening(items: Node[]): void {
    const { reader } = this;
    if (reader.take('^')) {
      if (this.depth > 0) reader.note('UNSPEC');
      items.push(this.anchor('^'));
      reader.skipSpace();
    }
    if (reader.take('*')) items.push(this.quantified(this.literal(42), this.groups));
    reader.skipSpace();
  }

  private quantified(atom: Node, opened: number): Node {
    this.reader.skipComments();
    const quantifier = readQuantifier(this.reader);
    if (!quantifier) return atom;
    if (quantifier.max === 0 && atom.kind === 'capture') this.closed.delete(opened + 1);
    return tree.repeat(atom, quantifier.min, quantifier.max, quantifier.prefers);
  }

  private atom(): Node {
    const { reader } = this;
    if (reader.take('[[:<:]]')) return this.wordEdge(tree.constraints.wordStart);
    if (reader.take('[[:>:]]')) return this.wordEdge(tree.constraints.wordEnd);
    const symbol = reader.next();
    if (symbol === '[') return this.oneOf(readBracket(reader, this.groups));
    if (symbol === '.') return this.oneOf(new CharSet().negate(reader.has('lineStop')));
    if (symbol === '\\') return reader.flavor === 'advanced' ? this.advancedEscape() : this.plainEscape();
    return (this.basic ? this.basicSymbol(symbol) : this.extendedSymbol(symbol)) ?? this.literal(codeOf(symbol));
  }

  private basicSymbol(symbol: string): Node | undefined {
    const { reader } = this;
    if (symbol !== '$') return undefined;
    reader.skipSpace();
    if (reader.sees('\\)')) reader.note('UNSPEC');
    else if (!reader.done) return undefined;
    return this.anchor(symbol);
  }

  private extendedSymbol(symbol: string): Node | undefined {
    const { reader } = this;
    if (symbol === '^' || symbol === '$') return this.anchor(symbol);
    if (symbol === '(') return reader.flavor === 'advanced' && reader.take('?') ? this.extension() : this.group();
    if (symbol === '{') reader.note('BRACES', 'UNSPEC');
    if (symbol === ')') {
      if (reader.flavor === 'advanced') throw new RegexError('EPAREN');
      reader.note('PBOTCH');
    }
    return undefined;
  }

  private extension(): Node {
    const { reader } = this;
    reader.note('NONPOSIX');
    const symbol = reader.next();
    if (symbol === ':') return this.enclosed(false);
    if (symbol !== '=' && symbol !== '!') throw new RegexError('BADRPT');
    reader.note('LOOKAHEAD');
    return tree.lookahead(this.enclosed(true), symbol === '!');
  }

  private group(): Node {
    if (this.inLookahead) return this.enclosed(false);
    const group = ++this.groups;
    const deepestOutside = this.deepest;
    this.deepest = 0;
    const body = this.enclosed(false);
    this.closed.set(group, { body, depth: this.deepest - this.depth });
    this.reach(deepestOutside);
    return tree.capture(body, group);
  }

  private enclosed(isLookahead: boolean): Node {
    const outer = this.inLookahead;
    this.inLookahead = isLookahead;
    this.reach(++this.depth);
    const body = this.alternatives();
    if (!this.reader.take(this.basic ? '\\)' : ')')) throw new RegexError('EPAREN');
    this.depth--;
    this.inLookahead = outer;
    return body;
  }

  private reach(depth: number): void {
    if (depth > MAX_DEPTH) throw new RegexError('ETOOBIG');
    this.deepest = Math.max(this.deepest, depth);
  }

  private advancedEscape(): Node {
    const escaped = readEscape(this.reader, this.groups);
    if (escaped.kind === 'char') return this.literal(escaped.code);
    if (escaped.kind === 'constraint') return tree.constraint(escaped.test);
    if (escaped.kind === 'backReference') return this.backReference(escaped.group);
    const set = new CharSet().addClass(escaped.members);
    return this.oneOf(escaped.negated ? set.negate(this.reader.has('lineStop')) : set);
  }

  private plainEscape(): Node {
    const { reader } = this;
    if (reader.done) throw new RegexError('EESCAPE');
    const symbol = reader.next();
    if (this.basic) {
      if (symbol === '(') return this.group();
      if (symbol === ')') throw new RegexError('EPAREN');
      if (symbol === '<') return this.wordEdge(tree.constraints.wordStart);
      if (symbol === '>') return this.wordEdge(tree.constraints.wordEnd);
      if (symbol >= '1' && symbol <= '9') return this.backReference(Number(symbol));
    }
    if (alnum(codeOf(symbol))) reader.note('BSALNUM', 'UNSPEC');
    return this.literal(codeOf(symbol));
  }

  private backReference(group: number): Node {
    const target = this.closed.get(group);
    if (!target || this.inLookahead) throw new RegexError('ESUBREG');
    this.reader.note('BACKREF');
    this.reach(this.depth + target.depth);
    return tree.backReference(target.body, group);
  }

  private anchor(symbol: string): Node {
    const { lineStart, lineEnd, textStart, textEnd } = tree.constraints;
    const [start, end] = this.reader.has('lineAnchor') ? [lineStart, lineEnd] : [textStart, textEnd];
    return tree.constraint(symbol === '^' ? start : end);
  }

  private wordEdge(test: Constraint): Node {
    this.reader.note('NONPOSIX', 'LOCALE');
    return tree.constraint(test);
  }

  private literal(code: number): Node {
    const node = this.literals.get(code) ?? this.oneOf(new CharSet(this.reader.has('nocase')).add(code));
    this.literals.set(code, node);
    return node;
  }

  private oneOf(set: CharSet): Node {
    this.sets.push(set);
    return tree.char(set);
  }
}
