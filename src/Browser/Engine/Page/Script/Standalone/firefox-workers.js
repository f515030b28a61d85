// Runs in Firefox only, in the browser's own window. BiDi passes over every request that belongs to no page, which is
// all that shared and service workers send. So each is marked as belonging to one of its user's pages.

export function attributeWorkerRequests() {
  const { ChromeUtils, Ci, Services } = /** @type {any} */ (globalThis);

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
    const hasPage =
      loadInfo.frameBrowsingContextID || loadInfo.browsingContextID || loadInfo.associatedBrowsingContextID;
    if (user && !hasPage && loadInfo.loadingPrincipal?.isContentPrincipal)
      loadInfo.associatedBrowsingContextID = pageOf(user);
  }, 'http-on-opening-request');

  // BiDi hears of a request that a service worker answers only once it has its answer. Holding it then would count it
  // twice for a mock, and BiDi would cancel it while the user is offline.
  const { prototype } = ChromeUtils.importESModule(
    'chrome://remote/content/shared/NetworkRequest.sys.mjs',
  ).NetworkRequest;
  const whenAnswered = { supportsInterception: false, wrappedChannel: { cancel() {} } };
  for (const [name, value] of Object.entries(whenAnswered)) {
    const original = Object.getOwnPropertyDescriptor(prototype, name)?.get;
    Object.defineProperty(prototype, name, {
      get() {
        return this.channel instanceof Ci.nsIInterceptedChannel ? value : original?.call(this);
      },
    });
  }
}
