// Adds what live widgets have shown to the comparison of the commands that create them.
import { standInKey } from '../../signatures/manual/calls.js';
import { memberNamed } from '../implementation/implemented.js';
import type { WidgetComparison, WidgetResult } from '../widgets/compare.js';
import { tkVocabulary, type Wish } from '../widgets/live.js';
import type { Comparison } from './compare.js';
import type { Unknown } from './omissions.js';
import type { PublicCommand } from './surface.js';

/** A megawidget's page need not list the commands that it takes over from one of Tk's widgets. */
export async function withoutWrapped(commands: PublicCommand[], wish: Wish): Promise<PublicCommand[]> {
  const isDoubtful = ({ isDocumented, command }: PublicCommand): boolean =>
    !isDocumented && command.isOfWidget === true;
  if (!commands.some(isDoubtful)) return commands;
  const usual = await tkVocabulary(wish);
  return commands.filter((one) => !isDoubtful(one) || !usual.has(one.command.name));
}

/** A widget counts as its widget commands, as a class does as its methods. */
function counted(creator: PublicCommand, methods: WidgetResult['methods']): PublicCommand[] {
  if (!methods || methods.size === 0) return [creator];
  return Array.from(methods, ([name, isDocumented]) => ({
    ...creator,
    command: memberNamed(creator.command, name),
    label: `${creator.label} ${name}`,
    kind: 'method',
    isDocumented,
  }));
}

export function withWidgets(comparison: Comparison, { findings, leftOut, results }: WidgetComparison): Comparison {
  const byLabel = new Map(results.map((result) => [result.widget.label, result]));
  const compared = new Set(results.flatMap(({ widget, isCompared }) => (isCompared ? widget.page : [])));
  const uncompared = comparison.uncompared.filter(({ file }) => ![...compared].some(({ path }) => path === file));
  // The widget's own comparison says what it has left out of these.
  const isOfWidget = ({ file, label = '' }: Unknown): boolean =>
    results.some(
      ({ widget }) => widget.page.path === file && (label === widget.label || standInKey(label) === widget.standIn),
    );
  const unknown = comparison.commands.filter(({ label }) => {
    const result = byLabel.get(label);
    return result && !result.methods && result.widget.methods.length > 0;
  });
  return {
    ...comparison,
    findings: [...comparison.findings, ...findings],
    commands: comparison.commands.flatMap((command) => counted(command, byLabel.get(command.label)?.methods)),
    omissions: [
      ...comparison.omissions.filter((one) => !isOfWidget(one)),
      ...leftOut
        .filter(({ file }) => !uncompared.some((page) => page.file === file))
        .map((one) => ({ ...one, rule: 'option-mismatch' as const })),
    ],
    opaque: new Set([...comparison.opaque, ...unknown.map(({ command }) => command.id)]),
    compared: [...new Set([...comparison.compared, ...compared])],
    uncompared,
  };
}
