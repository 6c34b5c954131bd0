/**
 * What follows a link's text where it cannot be clicked. That is nothing if the text says it already, or if the link
 * leads to a heading or a Markdown page of the same manual, which a reader finds by name.
 */
export function addressToShow(url: string, text: string): string | undefined {
  const isInManual = /^(?:#|[^:?#]*\.(?:md|markdown)(?:#|$))/i.test(url);
  const address = url.replace(/^mailto:/, '');
  return isInManual || text.includes(address) || address === `http://${text}` ? undefined : address;
}
