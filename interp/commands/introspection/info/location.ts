// Where a running command was written. Nothing is kept for this while scripts run: it is worked out from their text.

import { foreignSites } from '../../../children/tree.js';
import { isDirect, isInProcedureBody, PROCEDURE_BODY, SUBSTITUTION } from '../../../core/error-info.js';
import type { Activation } from '../../../core/frame.js';
import type { Site } from '../../../core/site.js';
import type { CommandNode } from '../../../syntax/tree.js';
import { str } from '../../../values/value.js';
import { countLines, findInside, findWord, lineAt, type Passage } from './passage.js';

export interface Location {
  type: 'source' | 'proc' | 'eval';
  line: number;
  file: string | undefined;
}

/** Whether tclsh compiles this script into the one around it, so that the two are one frame. */
export function isInlined({ role, outer, command }: Site | Activation): boolean {
  if (role.inlined === undefined || outer?.command === undefined || isDirect(outer)) return false;
  if (role === SUBSTITUTION && command?.source === outer.command.source) return true;
  if (role.inlined === 'in-proc' && !isInProcedureBody(outer)) return false;
  const script = role.within?.word ?? command?.source;
  const { words } = outer.command;
  return words[0]?.literal !== undefined && words.some(({ literal }) => literal === script);
}

export class Locator {
  private readonly passages = new Map<Site, Passage>();

  /** With `followsArguments`, a script is traced through any procedure that it was passed to: `interp debug -frame`. */
  constructor(private readonly followsArguments: boolean) {}

  locate(site: Site): Location {
    const passage = this.passageOf(site);
    const { file } = passage;
    let unit = site;
    while (isInlined(unit)) unit = unit.outer as Site;
    const type = file !== undefined ? 'source' : unit.role === PROCEDURE_BODY ? 'proc' : 'eval';
    return { type, line: lineAt(passage, (site.command as CommandNode).start), file };
  }

  /** The script that the site's command is in. */
  private passageOf(site: Site): Passage {
    let passage = this.passages.get(site);
    if (passage === undefined) {
      const { source, start, line } = site.command as CommandNode;
      const text = str(source);
      const own = { text, firstLine: line - countLines(text, start), joins: [], file: site.role.file };
      passage = own.file === undefined ? (this.findWritten(site, own) ?? own) : own;
      this.passages.set(site, passage);
    }
    return passage;
  }

  private findWritten(site: Site, { text, firstLine }: Passage): Passage | undefined {
    const { role, outer } = site;
    const host = site.definition ?? foreignSites.get(role) ?? outer;
    if (host?.command === undefined) return undefined;
    const around = this.passageOf(host);
    if (role === SUBSTITUTION && around.text === text) return around;
    const found = findInside(around, host.command, text, role.within?.line ?? firstLine);
    if (found === undefined) return role === PROCEDURE_BODY ? undefined : this.findPassed(host, text);
    return found.file !== undefined || isInlined(site) ? found : undefined;
  }

  /** A script that is a word of some command under way, as the body of a test is. */
  private findPassed(from: Site, script: string): Passage | undefined {
    for (let site = from.outer; site !== undefined; site = site.outer) {
      const { command } = site;
      if (!this.followsArguments && !isDirect(site)) continue;
      if (!command?.words.some(({ literal }) => literal === script)) continue;
      const found = findWord(this.passageOf(site), command, script);
      if (found?.file !== undefined) return found;
    }
    return undefined;
  }
}
