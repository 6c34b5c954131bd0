// Compiled code notes only which command it is at. From that, errors and `info frame` get what `walk` would give.
import { leaveCommand, leaveScript } from '../core/error-info.js';
import type { Activation, Frame } from '../core/frame.js';
import { caught } from '../core/halts.js';
import type { Interp } from '../core/interp.js';
import type { Task } from '../core/task.js';
import { walk } from '../core/walk.js';
import type { CommandNode, Script } from '../syntax/tree.js';
import type { Completion, Role } from '../values/completion.js';

export const NO_SITE = -1;

/** One command of a unit. */
export interface CommandSite {
  script: Script;
  index: number;
  /** The role of `script`, unless that is the unit's own. */
  role: Role | undefined;
  /** The command that `script` is part of. */
  parent: number;
}

/** Stands for the activations of all the scripts that a unit has inline. */
export class CompiledActivation implements Activation {
  constructor(
    public caller: Activation | undefined,
    readonly frame: Frame,
    private readonly ownRole: Role,
    private readonly sites: readonly CommandSite[],
    public at: number = NO_SITE,
  ) {}

  get command(): CommandNode | undefined {
    const site: CommandSite | undefined = this.sites[this.at];
    return site?.script.commands[site.index];
  }

  get role(): Role {
    return this.sites[this.at]?.role ?? this.ownRole;
  }

  get outer(): Activation | undefined {
    const parent = this.sites[this.at]?.parent ?? NO_SITE;
    return parent === NO_SITE
      ? this.caller
      : new CompiledActivation(this.caller, this.frame, this.ownRole, this.sites, parent);
  }

  /** Takes what was thrown out through the commands that lie inside the one at `end`. */
  unwind(thrown: unknown, end: number): Completion {
    const completion = caught(thrown);
    for (; this.at !== end && this.at !== NO_SITE; this.at = this.sites[this.at].parent) {
      const { script, index } = this.sites[this.at];
      leaveCommand(completion, script.commands[index], this);
      leaveScript(completion, script.source, this.role);
    }
    this.at = end;
    return completion;
  }

  /** Runs the rest of the current script uncompiled, since a command that is inline has changed its meaning. */
  *walkOn(interp: Interp): Task {
    const { role } = this;
    const { script, index, parent } = this.sites[this.at];
    interp.activation = this.outer;
    this.at = parent;
    try {
      return yield* interp.nested(walk(interp, script, role, index));
    } finally {
      interp.activation = this;
    }
  }
}
