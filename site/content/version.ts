import { type Html, html } from '../html.js';

/** `.VS 8.6`, `.VS TIP396`, or `.VS` alone. */
export function versionBadge(version: string): Html {
  const label = version ? `new in ${version.replace(/^TIP(?=\d)/, 'TIP ')}` : 'new or changed';
  return html`<small class="version">${label}</small>`;
}
