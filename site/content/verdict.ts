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

export function verdictSummary({ status, reason, message, claims, analysed }: Verdict): Content {
  if (status === 'skipped') {
    return summary(`${reason ? skipLabels[reason] : 'Not run'}${analysed ? ', analysed' : ''}`, message);
  }
  if (status === 'ran') return summary('Ran', 'without error');
  if (status === 'passed') return summary('Passed', claimsNote(claims));
  return summary('Failed', claims.every((claim) => claim.ok) ? message : claimsNote(claims));
}

export function panel(label: string, text: string, kind: string): Content {
  const content = text === '' ? html`<i>the empty string</i>` : shown(text);
  return html`<div class="${kind}"><span>${label}</span><pre tabindex="0"><samp>${content}</samp></pre></div>`;
}

function lineOf(offset: number, code: string): number {
  return code.slice(0, offset).split('\n').length;
}

function correction({ expected, actual, from, start }: CheckedClaim, code: string): Content {
  const verb = outcomeLabels[from];
  const place = start > code.length ? 'The text below' : `Line ${lineOf(start, code)}`;
  return [panel(`${place} says`, expected, 'expected'), panel(verb, actual, 'actual')];
}

function faultPanel({ start, message, hint }: Fault, code: string): Content {
  return panel(`Line ${lineOf(start, code)}`, hint ? `${message}\n${hint}` : message, 'actual');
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
