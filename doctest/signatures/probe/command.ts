/** What the probe sends of a command, a subcommand or a method. `signatureOfCommand` makes a signature of it. */
export interface Command {
  /** In full for a command, without the leading `::`. */
  name: string;
  /** The same for every name of one thing: an import and its origin, a subcommand and its procedure. */
  id: string;
  /** The package that defined it; empty for the setup file. Absent for Tcl's own. */
  owner?: string;
  /** Exported, or a member that its name does not mark as private. */
  isPublic?: boolean;
  /** Those that its caller gives, each with any default, if it is written in Tcl. */
  parameters?: [name: string, defaultValue?: string][];
  /** If the probe was asked for it. */
  body?: string;
  /** It is not written in Tcl, so only calling it can tell what it takes. */
  isCompiled?: boolean;
  /** It is a method of a megawidget, and so may only stand in for one of the widget that that wraps. */
  isOfWidget?: boolean;
  /** Its subcommands, if it has any. */
  members?: Command[];
  /** It may have members that are not listed. */
  isOpen?: boolean;
  /** The number of arguments before the subcommand. */
  skip?: number;
  /** Of a class: its objects. */
  instance?: Command;
  /** Of a class's objects: the methods that the objects of its subclasses have. */
  subclassMethods?: string[];
}
