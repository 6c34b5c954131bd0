const reasons = {
  BADBR: 'invalid repetition count(s)',
  BADOPT: 'invalid embedded option',
  BADPAT: 'invalid regexp (reg version 0.8)',
  BADRPT: 'quantifier operand invalid',
  EBRACE: 'braces {} not balanced',
  EBRACK: 'brackets [] not balanced',
  ECOLLATE: 'invalid collating element',
  ECTYPE: 'invalid character class',
  EESCAPE: 'invalid escape \\ sequence',
  EPAREN: 'parentheses () not balanced',
  ERANGE: 'invalid character range',
  ESUBREG: 'invalid backreference number',
  ETOOBIG: 'regular expression is too complex',
};

/** A pattern that does not compile, with Tcl's message and `errorCode`. */
export class RegexError extends Error {
  readonly errorCode: readonly string[];

  constructor(fault: keyof typeof reasons) {
    super(`couldn't compile regular expression pattern: ${reasons[fault]}`);
    this.errorCode = ['REGEXP', `REG_${fault}`, reasons[fault]];
  }
}
