/** A time zone. Times are seconds from the epoch, and offsets are seconds east of Greenwich. */
export interface Zone {
  offsetAt(seconds: number): number;
  /** The abbreviation in use, such as `EDT`. */
  nameAt(seconds: number): string;
}

export function fixedZone(offset: number, name: string = formatOffset(offset)): Zone {
  return { offsetAt: () => offset, nameAt: () => name };
}

/** `+hhmm`, or `+hhmmss` if need be. */
export function formatOffset(offset: number): string {
  const size = Math.abs(offset);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60];
  if (size % 60 !== 0) parts.push(size % 60);
  return (offset < 0 ? '-' : '+') + parts.map((part) => String(part).padStart(2, '0')).join('');
}

/** Reads `h`, `h:mm` or `h:mm:ss`, with an optional sign. */
export function parseDuration(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.replace(/^[-+]/, '').split(':').map(Number);
  const size = hours * 3600 + minutes * 60 + seconds;
  return text.startsWith('-') ? 0 - size : size;
}
