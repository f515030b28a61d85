# Sourced by scripts/test and scripts/bench: installs and builds the real applications under artifacts/apps.
apps=artifacts/apps
app_sources=tests/Browser.AppTests

need_jupyter() { conda_install "$apps/jupyter" jupyterlab=4.6.4 jupyter-collaboration=4.2.1; }

need_web_apps() {
  need_node
  mkdir -p "$apps/web"
  cp -r "$app_sources/Web/." .npmrc "$apps/web"
  if ! cmp -s "$apps/web/package-lock.json" "$apps/web/node_modules/.installed"; then
    say "Installing the packages in $app_sources/Web"
    (cd "$apps/web" && npm ci --silent && cp package-lock.json node_modules/.installed)
  fi
  (cd "$apps/web" && node build.js)
}

# new_blazor_app NAME OPTION...: the SDK's template, with our pages on top.
new_blazor_app() {
  dotnet new blazor --output "$apps/$1" --no-restore "${@:2}" >/dev/null
  cp -r "$app_sources/Blazor/$1/." "$apps/$1"
}

# What MudBlazor's guide has users add, less its font, which is on another host.
add_mudblazor() {
  local assets=_content/MudBlazor/MudBlazor.min
  dotnet add "$1" package MudBlazor --version 9.14.0 --no-restore >/dev/null
  sed -i.bak 's|^var app =|MudBlazor.Services.ServiceCollectionExtensions.AddMudServices(builder.Services);&|' \
    "$1/Program.cs"
  sed -i.bak -e "s|</head>|<link rel=\"stylesheet\" href=\"$assets.css\" />&|" \
    -e "s|</body>|<script src=\"$assets.js\"></script>&|" "$1/Components/App.razor"
}

need_blazor_apps() {
  local stamp
  stamp=$({ dotnet --version; find scripts/lib/apps.sh "$app_sources/Blazor" -type f | sort | xargs cat; } | cksum)
  [ "$(cat "$apps/blazor-built" 2>/dev/null)" != "$stamp" ] || return 0
  rm -rf "$apps"/{Server,Auto,Mud}
  mkdir -p "$apps"

  # These keep the repository's own build settings away, so that the apps are as a user would get them.
  for file in Build.props Build.targets Packages.props; do echo '<Project />' >"$apps/Directory.$file"; done
  new_blazor_app Server
  new_blazor_app Auto --interactivity Auto
  new_blazor_app Mud --all-interactive
  add_mudblazor "$apps/Mud"
  for project in Server Auto/Auto Mud; do build "$apps/$project"; done
  echo "$stamp" >"$apps/blazor-built"
}

need_apps() {
  need_jupyter
  need_web_apps
  need_blazor_apps
}
