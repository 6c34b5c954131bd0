/** How far below the top of the window a heading counts as reached. */
const READING_LINE = 120;

/** Marks in the outline where the reader is. */
export function followOutline(): void {
  const outline = document.getElementById('_outline');
  if (!outline) return;
  const links = [...outline.querySelectorAll('a')];
  const targets = links.map((link) => document.getElementById(link.getAttribute('href')?.slice(1) ?? ''));
  let marked: HTMLElement | undefined;

  const mark = (): void => {
    const link = links[targets.findLastIndex((target) => target && target.getBoundingClientRect().top < READING_LINE)];
    if (link === marked) return;
    marked?.removeAttribute('aria-current');
    marked = link;
    if (!link) return;
    link.setAttribute('aria-current', 'location');
    const offset = link.offsetTop - outline.scrollTop;
    if (offset < 40 || offset > outline.clientHeight - 60)
      outline.scrollTop = link.offsetTop - outline.clientHeight / 2;
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
  outline.addEventListener('click', ({ target }) => (target as Element).closest('a') && outline.togglePopover?.(false));
}
