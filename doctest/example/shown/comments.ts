// The results that comments imply without any of the wordings of a claim: `;# 8`, or `# x is now 3`.
import { topCalls } from '../../../interp/internal.js';
import { readCode, variablesIn } from '../code.js';
import type { Step } from '../steps.js';
import { type Line, lineAt, linesFrom } from '../text.js';
import { type Shown, shownIn } from './shown.js';

interface Comment extends Line {
  place: 'beside' | 'below' | 'apart';
}

const NAME = String.raw`\$?((?:::)?\w+(?:::\w+)*(?:\(\w+\))?)`;
const VERB = [
  String.raw`\s*(?:==?>|--?>|→|==?|:(?=\s))\s*`,
  String.raw`\s+(?:now )?(?:is|becomes|contains|holds|equals|has(?: the value)?|(?:will|should)(?: now)? (?:be|contain|hold))(?: now)?(?: set to| equal to)?:?\s+`,
].join('|');
const variableLead = new RegExp(
  `^(?:(?:now|so|then|here),? )?(?:(?:the )?(?:variable|list|dict) )?${NAME}(?:${VERB})`,
  'i',
);
const settingLead = new RegExp(`^sets ${NAME} to `, 'i');
const separator = /\s*(?:[,;]|,? and)\s+/g;

function rest(line: Line, from: number, to = line.text.length): Line {
  return { ...line, start: line.start + from, end: line.start + to, text: line.text.slice(from, to) };
}

/** The comments from the end of a step up to `limit`, without their marks. */
function commentsAfter(block: string, step: Step, limit: number): Comment[] {
  const comments: Comment[] = [];
  let place: Comment['place'] = 'beside';
  for (const line of linesFrom(block.slice(0, limit), step.end)) {
    const mark = /^;?\s*#+\s*/.exec(line.text)?.[0];
    const isClaimed = step.claims.some(({ whole }) => whole.start < line.end && line.start < whole.end);
    if (mark && mark !== line.text && !isClaimed) comments.push({ ...rest(line, mark.length), place });
    place = place === 'beside' || (mark && mark !== line.text && place === 'below') ? 'below' : 'apart';
  }
  return comments;
}

function variableValue(line: Line): Shown | undefined {
  const lead = variableLead.exec(line.text) ?? settingLead.exec(line.text);
  if (!lead || lead[0] === line.text) return undefined;
  const isAnnounced = line.text.startsWith('$') || /\bnow\b/i.test(lead[0]);
  return { ...shownIn('comment', [rest(line, lead[0].length)], '#'), variable: lead[1], isAnnounced };
}

/** `a is 1, b is 2` gives two values. A comma that no other variable follows is part of the value. */
function variableValues(line: Line, isVariable: (name: string) => boolean): Shown[] {
  const isKnown = (shown: Shown | undefined): shown is Shown =>
    shown?.variable !== undefined && isVariable(shown.variable.split('(')[0]);
  const starts = [...line.text.matchAll(separator)].filter(({ index, 0: gap }) =>
    isKnown(variableValue(rest(line, index + gap.length))),
  );
  const froms = [0, ...starts.map(({ index, 0: gap }) => index + gap.length)];
  return froms.map((from, at) => variableValue(rest(line, from, starts[at]?.index))).filter(isKnown);
}

/** A comment beside a definition, or an assignment of a plain value, says what that is for. */
function showsNothingNew({ code }: Step): boolean {
  const outline = readCode(code);
  const last = topCalls(outline).at(-1);
  if (
    !last ||
    outline.definitions.some(({ call, kind }) => call === last && kind !== 'command' && kind !== 'namespace')
  )
    return true;
  const isAssignment = last.name === 'set' && last.words.length === 3 && last.words[2].text !== undefined;
  return isAssignment || last.match?.path[0] === 'require';
}

/** A comment right above a command that sets a variable may say what the value will be. */
function isAboutNext(block: string, comment: Comment, { variable = '' }: Shown, next: Step | undefined): boolean {
  if (!next || comment.place === 'beside' || !lineAt(block, comment.next).text) return false;
  return variablesIn(next.code, 'writtenVariable', 'updatedVariable').includes(variable.split('(')[0]);
}

/** The lines after `# This prints`, in a comment at the top of the block. */
function announcedAbove(block: string, first: Step): Line[] {
  const top = commentsAfter(`\n${block}`, { ...first, end: 0, claims: [] }, first.start + 1);
  const [lead, ...lines] = top.filter(({ place }) => place === 'below');
  const isLead = /^this\b[\w ]* (produces|prints|outputs)( the)?( following)?( output)?:?$/i.test(lead?.text ?? '');
  return isLead
    ? lines.map((line) => ({ ...line, start: line.start - 1, end: line.end - 1, next: line.next - 1 }))
    : [];
}

/** What the comments after each step may show. */
export function shownInComments(block: string, steps: Step[]): Shown[][] {
  if (!block.includes('#')) return steps.map(() => []);
  const known = new Set<string>();
  // An author who puts a value above the first command does so with the others.
  const looksAhead = /^\s*#+\s*(?:[\d"{].*[\d"}]|\d)[ \t]*\n[^#\n]/.test(block);
  return steps.map((step, index) => {
    const { calls, variables } = readCode(step.code);
    // A command that is not Tcl's own may take any plain word for a variable's name.
    const names = [...variables.map(({ name }) => name), ...calls.flatMap(({ args }) => args.map(({ text }) => text))];
    for (const name of names) if (name) known.add(name.replace(/^::/, ''));
    const next = steps[index + 1];
    const comments = commentsAfter(block, step, next?.start ?? block.length);
    const values = comments.flatMap((comment) =>
      variableValues(comment, (name) => known.has(name.replace(/^::/, ''))).filter(
        (shown) => !isAboutNext(block, comment, shown, next),
      ),
    );
    if (step.claims.length > 0 || showsNothingNew(step)) return values;
    const beside = comments.filter(({ place }) => place === 'beside');
    const below = looksAhead ? [] : comments.filter(({ place }) => place === 'below');
    // A comment with no command right below it has nothing else to be about.
    const apart = looksAhead || below.length > 0 ? [] : comments.filter(({ place }) => place === 'apart');
    const closing = next && lineAt(block, apart.at(-1)?.next ?? 0).text ? [] : apart;
    const opening = next ? [] : announcedAbove(block, steps[0]);
    const bare = [beside, below, closing].flatMap((lines) => (lines.length > 0 ? shownIn('comment', lines, '#') : []));
    const announced = opening.length > 0 ? [{ ...shownIn('comment', opening, '#'), isAnnounced: true }] : [];
    return [...bare, ...announced, ...values];
  });
}
