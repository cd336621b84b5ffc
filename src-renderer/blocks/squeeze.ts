const SMALLEST_SCALE = 0.86;

/** Shrinks a table that is only a little too wide for its frame, so that no column hides behind a scroll bar. */
export function squeezeToFit(frame: HTMLElement): () => void {
  const table = frame.firstElementChild as HTMLElement;
  let request = 0;
  const fit = (): void => {
    table.style.zoom = '';
    const scale = frame.clientWidth / frame.scrollWidth;
    if (scale < 1 && scale >= SMALLEST_SCALE) table.style.zoom = String(scale * 0.985);
  };
  // On the next frame, since a change of size inside the observer would set it off again at once.
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(fit);
  });
  observer.observe(frame);
  observer.observe(table);
  return () => {
    observer.disconnect();
    cancelAnimationFrame(request);
  };
}
