/**
 * Gives every page a stopwatch of its own, so that no timing includes the test driver's delays.
 * `painted(selector, text)` settles with the time of the first frame that shows it, and
 * `last` holds the time of the latest event of each kind.
 */
export const addStopwatch = (page) =>
  page.addInitScript(() => {
    window.last = {};
    for (const type of ['beforeinput', 'click'])
      addEventListener(type, (event) => (window.last[type] = event.timeStamp), true);
    // The file picker's input is not in the document, so its events do not reach the window.
    const { click } = HTMLInputElement.prototype;
    HTMLInputElement.prototype.click = function () {
      this.addEventListener('change', (event) => (window.last.file = event.timeStamp));
      click.call(this);
    };
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (...request) {
      window.last.storage ??= performance.now();
      return open.apply(this, request);
    };
    window.appeared = (selector, text = '') =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (![...document.querySelectorAll(selector)].some((each) => each.textContent.includes(text))) return;
          observer.disconnect();
          resolve(performance.now());
        });
        observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
      });
    window.painted = async (selector, text) => {
      await window.appeared(selector, text);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      return performance.now();
    };
  });

/** Milliseconds from the latest event of this kind in `act` to the first frame that shows `selector` with this text. */
export async function timed(page, event, act, selector, text = '') {
  await page.evaluate((wanted) => void (window.shown = window.painted(...wanted)), [selector, text]);
  await act();
  return page.evaluate(async (event) => (await window.shown) - window.last[event], event);
}
