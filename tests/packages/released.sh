# Sourced by tests/packages/check: the last release's packages, and programs that were compiled against them.
released_commit=1c50d5484e2894eeedd0b6456e853ea556b3fe22
released_version=0.0.0-released
released=$PWD/artifacts/released

# Its own tests and samples, which use the public API alone.
released_programs=(
  tests/Browser.ConformanceTests
  samples/Extending
  samples/Suites/{Xunit,NUnit,MSTest,Gherkin}Suite
)

# build_all VERB FOLDERS OPTION...: in one solution, so that MSBuild starts once.
build_all() {
  { echo '<Solution>'; printf '<Project Path="%s" />\n' $(find $2 -name '*.csproj'); echo '</Solution>'; } >Some.slnx
  dotnet "$1" Some.slnx -c Release -v quiet -p:RunAnalyzers=false -p:TreatWarningsAsErrors=false -p:NuGetAudit=false \
    -p:PlaywrightPlatform=none "${@:3}" >&2
}

# need_released SCRATCH: fills $released with feed/ and programs/, unless this script has done so before.
need_released() {
  local tree=$1/released recipe=$PWD/tests/packages/released.sh program
  ! cmp -s "$recipe" "$released/recipe" || return 0
  git cat-file -e "$released_commit^{commit}" 2>/dev/null ||
    fail "The packages are compared with the release $released_commit, which this checkout's history lacks.
In a shallow clone, run: git fetch --unshallow"

  say "Building the released packages, and programs that use them"
  rm -rf "$released"
  mkdir -p "$tree" "$released/programs"
  git archive "$released_commit" | tar -x -C "$tree"
  (
    cd "$tree"
    build_all pack src -p:MinVerVersionOverride="$released_version" -o "$released/feed"

    # From here on the sources are gone, and each reference to one of them is to its package.
    rm -rf src
    local package='<PackageReference Include="Fluent.\1" VersionOverride="'$released_version'"'
    find tests samples \( -name '*.csproj' -o -name '*.props' \) -exec \
      sed -i.bak -E "s|<ProjectReference Include=\"[^\"]*src/[^\"]*/(Browser[^/\"]*)\.csproj\"|$package|" {} +
    build_all build "${released_programs[*]} tests/Browser.TestKit samples/Suites/Shop" \
      -p:RestoreAdditionalProjectSources="$released/feed" -p:RestorePackagesPath="$tree/packages" \
      -p:RestoreAdditionalProjectFallbackFolders="$(global_packages)"
    for program in "${released_programs[@]}"; do
      mv "$program/bin/Release/net10.0" "$released/programs/$(basename "$program")"
    done
  )
  cp "$recipe" "$released/recipe"
}

# upgrade FOLDER FEED: replaces each of our assemblies in a compiled program with the one in that feed's package. The
# program keeps its other libraries, which are newer than those that the packages are compiled against.
upgrade() {
  local assembly id version
  version=$(cat "$2/version")
  for assembly in "$1"/Fluent.Browser*.dll; do
    id=$(basename "$assembly" .dll)
    unzip -p "$2/${id%Plugin}.$version.nupkg" "lib/net10.0/$id.dll" >"$assembly"
  done
}
