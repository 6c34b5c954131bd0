// What an example may want of the world and not get.

export interface Need {
  /** `own` is the code that the page documents. */
  kind: 'tk' | 'tcl9' | 'package' | 'own' | 'process' | 'network' | 'write' | 'native' | 'other';
  /** As it follows "needs". */
  what: string;
}

export const TK: Need = { kind: 'tk', what: 'Tk' };

/** How to give an example what it needs. */
export const needHints: Partial<Record<Need['kind'], string>> = {
  tk: 'for Tk, use --engine tclsh --tclsh wish, with a display',
  tcl9: 'for Tcl 9, use --tcl 9.0',
  package: 'name the folders that hold packages with --lib, or Tcllib with "installed" in the config',
  own: 'load documented code with --lib or --setup',
  process: 'to run programs, use --engine tclsh --allow exec',
  network: 'to reach other hosts, use --engine tclsh --allow network',
  write: 'to write anywhere, use --allow write',
  native: 'for what the embedded interpreter lacks, use --engine tclsh',
};

const refusals = new Map<string, Need>([
  ['process', { kind: 'process', what: 'another process' }],
  ['network', { kind: 'network', what: 'another host' }],
  ['stdin', { kind: 'other', what: 'standard input' }],
  ['write', { kind: 'write', what: 'to write outside its scratch folder' }],
]);

/** `refused` is an engine's word for what it denied, or the name of a command that the embedded interpreter lacks. */
export function refusedNeed(refused: string): Need {
  return refusals.get(refused) ?? { kind: 'native', what: `"${refused}", which the embedded interpreter lacks` };
}
