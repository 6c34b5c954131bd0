import type { Completion } from '../values/completion.js';
import { Lexer, type Token } from './lexer.js';
import type { Expression, Link, UnaryOperator } from './tree.js';

const LEVELS = ['||', '&&', '|', '^', '&', '== != eq ne in ni', '< > <= >= lt gt le ge', '<< >>', '+ -', '* / %', '**'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index])));
const UNARY = new Set(['-', '+', '~', '!']);
const STARTS_OPERAND = new Set(['operand', 'function', '(', '~', '!']);

export function parseExpression(source: string): Expression {
  return new ExpressionParser(new Lexer(source)).whole();
}

class ExpressionParser {
  private token: Token;
  /** The type of the token before; `call` for the parenthesis that opens a function's arguments. */
  private previous = 'start';

  constructor(private readonly lexer: Lexer) {
    this.token = lexer.read(0);
  }

  whole(): Expression {
    const expression = this.choice();
    this.expect('end');
    return expression;
  }

  private take(): Token {
    const { token } = this;
    this.previous = this.previous === 'function' ? 'call' : token.type;
    this.token = this.lexer.read(token.end);
    return token;
  }

  private accept(type: string): boolean {
    if (this.token.type !== type) return false;
    this.take();
    return true;
  }

  private choice(): Expression {
    const test = this.chain(0);
    if (!this.accept('?')) return test;
    const ifTrue = this.choice();
    this.expect(':');
    return { kind: 'choice', test, ifTrue, ifFalse: this.choice() };
  }

  private chain(weakest: number): Expression {
    const first = this.operand();
    const links: Link[] = [];
    for (;;) {
      const precedence = PRECEDENCE.get(this.token.type) ?? -1;
      if (precedence < weakest) return links.length === 0 ? first : { kind: 'chain', first, links };
      const operator = this.take().type;
      links.push({ operator, operand: this.chain(operator === '**' ? precedence : precedence + 1), double: undefined });
    }
  }

  private operand(): Expression {
    const { type, operand } = this.token;
    if (!UNARY.has(type) && !STARTS_OPERAND.has(type)) throw this.missingOperand();
    const { start, end } = this.take();
    if (operand !== undefined) return operand;
    if (type === 'function') return this.call(this.lexer.source.slice(start, end));
    if (type !== '(') return { kind: 'unary', operator: type as UnaryOperator, operand: this.operand() };
    const inner = this.choice();
    this.expect(')');
    return inner;
  }

  private call(name: string): Expression {
    const args: Expression[] = [];
    this.take();
    if (this.token.type !== ')') {
      do args.push(this.choice());
      while (this.accept(','));
    }
    this.expect(')');
    return { kind: 'call', name, args };
  }

  private missingOperand(): Completion {
    const { lexer, previous } = this;
    const { type, start, end } = this.token;
    if (type === 'end' && previous === 'start') return lexer.error('empty expression', ['EMPTY'], start);
    if (type === ')' && previous === 'start') return lexer.error('unbalanced close paren', ['UNBALANCED'], start, end);
    if (type === ')' && previous === '(') return lexer.error('empty subexpression at _@_', ['EMPTY'], start);
    if (type === 'end' && (previous === '(' || previous === 'call'))
      return lexer.error('unbalanced open paren', ['UNBALANCED'], start);
    if (previous === 'call' && type === ',')
      return lexer.error('missing function argument at _@_', ['UNBALANCED'], start);
    const isArgument = previous === ',' && (type === ')' || type === 'end');
    return lexer.error(`missing ${isArgument ? 'function argument' : 'operand'} at _@_`, ['MISSING'], start);
  }

  /** Takes the token that must follow a whole subexpression. */
  private expect(wanted: 'end' | ')' | ':'): void {
    if (this.accept(wanted)) return;
    const { lexer } = this;
    const { type, start, end } = this.token;
    if (STARTS_OPERAND.has(type)) throw lexer.error('missing operator at _@_', ['MISSING'], start);
    if (wanted === ':') throw lexer.error('missing operator ":" at _@_', ['MISSING'], start);
    if (type === 'end') throw lexer.error('unbalanced open paren', ['UNBALANCED'], start);
    if (type === ')') throw lexer.error('unbalanced close paren', ['UNBALANCED'], start, end);
    if (type === ',') throw lexer.error('unexpected "," outside function argument list', ['SURPRISE'], start, end);
    this.take();
    this.choice();
    throw lexer.error('unexpected operator ":" without preceding "?"', ['SURPRISE'], this.token.start, this.token.end);
  }
}
