// What came of an example: the same at build time and after Run in the browser.
import type { CheckedClaim, Fault, SkipReason, Verdict } from '../../doctest/index.js';
import { type Content, html } from '../html.js';
import { counted } from '../model/text.js';

/** A page shows so many characters of one output. */
export const SHOWN_OUTPUT = 20_000;

const skipLabels: Record<SkipReason, string> = {
  template: 'Template',
  'not-tcl': 'Not Tcl',
  fragment: 'Fragment',
  needs: 'Not run',
  'waits-forever': 'Waits forever',
  directive: 'Not run',
};

export const outcomeLabels = { result: 'It returns', output: 'It prints', error: 'It fails with' };

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is replaced
const controls = /[\0-\x08\x0b-\x1f]/g;

/** HTML cannot hold a control character, so each shows as its picture. */
function shown(text: string): string {
  const cut = text.length > SHOWN_OUTPUT ? `\n… ${counted(text.length - SHOWN_OUTPUT, 'more character')}` : '';
  const pictured = (control: string): string => String.fromCharCode(0x2400 + control.charCodeAt(0));
  return text.slice(0, SHOWN_OUTPUT).replace(/\r\n/g, '\n').replace(/\n$/, '').replace(controls, pictured) + cut;
}

export function summary(label: string, note?: string | null): Content {
  return html`<strong>${label}</strong>${note && html` <span>${shown(note)}</span>`}`;
}

function claimsNote(claims: readonly CheckedClaim[]): string {
  const untrue = claims.filter((claim) => !claim.ok).length;
  if (claims.length === 1) return untrue > 0 ? 'its claim is false' : 'its claim holds';
  if (untrue > 0) return `${untrue} of ${claims.length} claims ${untrue === 1 ? 'is' : 'are'} false`;
  return claims.length === 2 ? 'both claims hold' : `all ${claims.length} claims hold`;
}

function notes(...all: (string | null | false | undefined)[]): string {
  return all.filter(Boolean).join('; ');
}

/** Each fault has a panel of its own below, so they are only counted here. */
function failureNote({ message, claims, faults = [] }: Verdict): string {
  const isFault = faults.some((fault) => fault.message === message);
  const ofRun = claims.some((claim) => !claim.ok) ? claimsNote(claims) : !isFault && message;
  return notes(ofRun, faults.length > 0 && `${counted(faults.length, 'fault')} found by reading the code`);
}

export function verdictSummary(verdict: Verdict): Content {
  const { status, reason, message, claims, unread = [], analysed } = verdict;
  if (status === 'skipped')
    return summary(skipLabels[reason ?? 'needs'], notes(message, analysed && 'reading the code found no fault'));
  if (status === 'failed') return summary('Failed', failureNote(verdict));
  const caveat = unread.length > 0 && `${counted(unread.length, 'shown result')} not checked`;
  return status === 'ran'
    ? summary('Ran', notes('without error', caveat))
    : summary('Passed', notes(claimsNote(claims), caveat));
}

export function panel(label: string, text: string, kind: string): Content {
  const content = text === '' ? html`<i>the empty string</i>` : shown(text);
  return html`<div class="${kind}"><span>${label}</span><pre tabindex="0"><samp>${content}</samp></pre></div>`;
}

function lineOf(offset: number, code: string): number {
  return code.slice(0, offset).split('\n').length;
}

function correction({ expected, actual, from, start }: CheckedClaim, code: string): Content {
  const where = start > code.length ? 'The text says' : `Line ${lineOf(start, code)} says`;
  return [panel(where, expected, 'expected'), panel(outcomeLabels[from], actual, 'actual')];
}

function faultPanel({ start, message, hint }: Fault, code: string): Content {
  return html`<div class="fault"><span>Line ${lineOf(start, code)}</span><p>${shown(message)}${hint && html` <small>${shown(hint)}</small>`}</p></div>`;
}

export function verdictDetails({ claims, faults = [], stdout, stderr, result }: Verdict, code: string): Content {
  const isClaimed = claims.at(-1)?.from === 'result' && claims.at(-1)?.actual === result;
  return [
    claims.map((claim) => !claim.ok && correction(claim, code)),
    faults.map((fault) => faultPanel(fault, code)),
    stdout && panel('Output', stdout, 'stdout'),
    stderr && panel('Stderr', stderr, 'stderr'),
    result && !isClaimed && panel('Result', result, 'result'),
  ];
}
