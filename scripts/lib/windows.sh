# Sourced by scripts/test: runs the library's Windows build under Wine. docs/systems.md says what that shows.

need_wine() { has wine || apt_install Wine wine wine64; }

# in_wine COMMAND...: in the run's own Wine, which installs no add-on, opens no window and starts no debugger.
# Under Wine, .NET crashes as it frees generated code unless its W^X mapping is off.
in_wine() {
  env -u DISPLAY -u WAYLAND_DISPLAY -u CHROME_BIN -u FIREFOX_BIN -u SE_CHROMEDRIVER -u DOTNET_ROOT \
    WINEPREFIX="$wine_prefix" WINEDEBUG=-all WINEDLLOVERRIDES='mshtml=;winedbg.exe=;winemenubuilder.exe=' \
    WINEPATH='C:\Test é' LC_ALL=C.UTF-8 DOTNET_EnableWriteXorExecute=0 \
    LINUX_CHROMIUM="${CHROME_BIN:-$(command -v chromium || command -v google-chrome)}" \
    LINUX_FIREFOX="${FIREFOX_BIN:-$(command -v firefox || command -v firefox-esr)}" \
    "$@"
}

# Puts the program on drive C, and copies of it where Windows has its browsers, for which they stand in.
install_windows_program() {
  local program=$PWD/artifacts/windows drive=$wine_prefix/drive_c name
  say "Publishing for Windows"
  dotnet publish tests/Browser.WindowsProgram -c Release -r win-x64 --self-contained -o "$program" -v quiet >&2
  for name in chrome firefox chromedriver; do cp "$program/Browser.WindowsProgram.exe" "$program/$name.exe"; done

  # Without mscoree, it does not offer to download Mono.
  in_wine env WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe=' wineboot --init >/dev/null 2>&1
  mkdir -p "$drive/Program Files/Google/Chrome" "$drive/Test é"
  ln -s "$program" "$drive/Program Files/Google/Chrome/Application"
  ln -s "$program" "$drive/Program Files/Mozilla Firefox"

  # This folder is on PATH, which must not be how the browsers are found.
  ln -s "$program"/* "$drive/Test é"
  rm "$drive/Test é/"{chrome,firefox}.exe
}

test_windows() {
  local wine_prefix each
  need_wine
  need_chromedriver
  need_firefox

  # Its path is short, since Chromium keeps sockets under it.
  wine_prefix=$(mktemp -d /tmp/XXXXXX)
  install_windows_program
  for each in launching firefox chromedriver killing files users; do
    check "Windows, $each" in_wine timeout 180 wine 'C:\Test é\Browser.WindowsProgram.exe' "$each"
  done

  # This ends the programs of that prefix alone, and each Linux browser ends with its stand-in.
  in_wine wineserver --kill || true
  in_wine wineserver --wait
  rm -rf "$wine_prefix"
}
