import { type Html, html } from '../html.js';

/** `.VS 8.6`, `.VS TIP396`, or `.VS` alone. */
export function versionLabel(version: string): string {
  return version ? `new in ${version.replace(/^TIP(?=\d)/, 'TIP ')}` : 'new or changed';
}

export function versionBadge(version: string): Html {
  return html`<small class="version">${versionLabel(version)}</small>`;
}
