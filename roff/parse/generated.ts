/** What Tcllib's doctools made this roff of, as the comment at its top says. */
export function doctoolsOrigin(source: string): 'page' | 'index' | undefined {
  const match = /^'\\" Generated (?:from .* )?by tcllib\/doctools(\/\w+)? /m.exec(source.slice(0, 500));
  return match ? (match[1] ? 'index' : 'page') : undefined;
}
