import type { Disagreement, ExampleResult } from '../result.js';

/** Words that name a channel or an object differ from run to run, even in one engine. */
function withoutHandles(text: string): string {
  return text.replace(/\b(file|sock|rc|after#|::oo::Obj|interp)[\da-f]*\d[\da-f]*\b/g, '$1…');
}

function aspects(result: ExampleResult): Record<Disagreement['about'], string> {
  const { status, reason, stdout, claims } = result;
  return {
    status: status === 'skipped' ? `skipped (${reason})` : status,
    output: stdout,
    claims: claims.map(({ actual }) => actual).join('\n'),
    result: result.result,
  };
}

/** The embedded engine's result, failed if tclsh gives another. */
export function withDisagreement(embedded: ExampleResult, tclsh: ExampleResult): ExampleResult {
  // Two skips say nothing of Tcl, only of what each engine lacks.
  if (embedded.status === 'skipped' && tclsh.status === 'skipped') return embedded;
  const [ours, theirs] = [aspects(embedded), aspects(tclsh)];
  const about = (['status', 'output', 'claims', 'result'] as const).find((key) => {
    return withoutHandles(ours[key]) !== withoutHandles(theirs[key]);
  });
  if (!about) return embedded;
  const withCause = (text: string, { message }: ExampleResult): string =>
    about === 'status' && message ? `${text}: ${message}` : text;
  const isFault = embedded.status !== 'skipped' || embedded.reason !== 'needs';
  const disagreement = {
    about,
    embedded: withCause(ours[about], embedded),
    tclsh: withCause(theirs[about], tclsh),
    isFault,
  };
  if (!isFault) return { ...tclsh, disagreement };
  const message = `the engines disagree about its ${about}`;
  return { ...embedded, status: 'failed', reason: null, message, hint: undefined, disagreement };
}
