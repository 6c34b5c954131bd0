import { ambient } from './ambient.js';
import { type Dialect, TCL_8 } from './dialect.js';

/** What all interpreters of one dialect share, such as a cache of parsed text. Each is made on first use. */
export class PerDialect<State> {
  private ofTcl8: State | undefined = undefined;
  private readonly others = new Map<Dialect, State>();

  constructor(private readonly create: (dialect: Dialect) => State) {}

  /** That of the code that is running. */
  get current(): State {
    const { dialect } = ambient.settings;
    if (dialect === TCL_8) {
      this.ofTcl8 ??= this.create(dialect);
      return this.ofTcl8;
    }
    if (!this.others.has(dialect)) this.others.set(dialect, this.create(dialect));
    return this.others.get(dialect) as State;
  }
}
