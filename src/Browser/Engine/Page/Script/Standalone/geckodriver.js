// Runs through geckodriver only, once in each document. Drivers/WebDriver/PageSetUp.cs uses what it leaves on window.

export function repairGeckodriver() {
  let mayEvaluate = true;
  const repairs = {
    /** Unlike other drivers, geckodriver runs the next command in the old page when input has started a navigation. */
    isLeaving: false,

    /**
     * geckodriver gives each script a global object of its own. That hides the page's `let` and `const`, and keeps
     * what the script assigns to a variable.
     * @param {() => unknown} work It must use nothing from the functions around it.
     */
    runAsPage(work) {
      try {
        if (mayEvaluate) work = window.eval(`(${work})`);
      } catch {
        // The page's policy forbids it, and would report each try.
        mayEvaluate = false;
      }
      return work();
    },
  };
  Object.defineProperty(window, '__fluentBrowserGecko', { configurable: true, value: repairs });
  window.addEventListener('beforeunload', event => void (repairs.isLeaving ||= event.isTrusted), true);
  window.addEventListener('pageshow', event => void (repairs.isLeaving &&= !event.persisted), true);
}
