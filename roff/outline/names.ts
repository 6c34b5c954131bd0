/** `::oo::class` and `oo::class` are one command. */
export function unqualified(name: string): string {
  return name.startsWith('::') ? name.slice(2) : name;
}
