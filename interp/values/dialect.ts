export const TCL_VERSIONS = ['8.6', '9.0'] as const;
export type TclVersion = (typeof TCL_VERSIONS)[number];

/** The rules that differ between versions of Tcl and belong to no one command. Tcl 9's are in tcl9/dialect.ts. */
export interface Dialect {
  readonly version: TclVersion;
  readonly patchLevel: string;
}

export const TCL_8: Dialect = {
  version: '8.6',
  patchLevel: '8.6.13',
};
