// Runs in Firefox only, in the browser's own window. BiDi passes over every request that belongs to no page, which is all
// that shared and service workers send. So each is marked as belonging to one of its user's pages.

export function attributeWorkerRequests() {
  const { Services, Ci } = /** @type {any} */ (globalThis);

  /** @param {number} user */
  const pageOf = user => {
    for (const window of Services.wm.getEnumerator('navigator:browser')) {
      for (const { browsingContext } of window.gBrowser?.browsers ?? []) {
        if (browsingContext?.originAttributes.userContextId === user) return browsingContext.id;
      }
    }
    return 0;
  };

  Services.obs.addObserver((/** @type {any} */ subject) => {
    const { loadInfo } = subject.QueryInterface(Ci.nsIChannel);
    const user = loadInfo.originAttributes.userContextId;
    const hasPage = loadInfo.frameBrowsingContextID || loadInfo.browsingContextID || loadInfo.associatedBrowsingContextID;
    if (user && !hasPage && loadInfo.loadingPrincipal?.isContentPrincipal) loadInfo.associatedBrowsingContextID = pageOf(user);
  }, 'http-on-opening-request');
}
