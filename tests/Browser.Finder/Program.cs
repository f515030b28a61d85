using Fluent.Browser.Drivers.Launching;

// For the scripts: prints where the library finds "chromium" (or Edge) or "firefox", and fails if it finds none.
BrowserInstall[] installs = args is ["firefox"]
    ? [BrowserInstall.Firefox]
    : [BrowserInstall.Chrome, BrowserInstall.Edge];
var path = BrowserFinder.FindInstalled(Capabilities.FromJson("{}"), installs);
Console.WriteLine(path);
return path is null ? 1 : 0;
