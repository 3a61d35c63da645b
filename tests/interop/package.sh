#!/usr/bin/env bash
# Installs the tool and the libraries as users do, from this checkout's packages and from a clone of its last commit.
# Usage: tests/interop/package.sh. All that it builds, restores and installs stays in a temporary folder.
set -euo pipefail
checkout=$(realpath "$(dirname "$0")/../..")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

check() {
  local claim=$1
  shift
  "$@" >"$folder/log" 2>&1 || { echo "FAIL  $claim"; cat "$folder/log"; exit 1; }
  echo "pass  $claim"
}

# The user's own cache is only read, to spare downloads. A version of our own keeps an older Penumbra in it unused.
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
if [ -d "$cache" ]; then export NUGET_FALLBACK_PACKAGES=$cache; fi
export NUGET_PACKAGES=$folder/cache NUGET_HTTP_CACHE_PATH=$folder/http-cache NuGetAudit=false

# Packs the tree $2, and tries its packages in the folder $1.
try() {
  local name=$1 tree=$2 version=999.$RANDOM.$RANDOM
  local packages=$folder/$name/packages penumbra=$folder/$name/tools/penumbra
  mkdir -p "$folder/$name/demo"
  cd "$folder/$name/demo"

  check "$name: dotnet pack" dotnet pack "$tree" -o "$packages" --artifacts-path "$folder/$name/build" \
    -p:Version="$version" -p:RunAnalyzers=false
  check "$name: there are three packages" diff <(ls "$packages") \
    <(printf "Penumbra.%s.$version.nupkg\n" Core Shadows Tool)
  check "$name: the tool installs" \
    dotnet tool install Penumbra.Tool --version "$version" --source "$packages" --tool-path "$folder/$name/tools"
  check "$name: it is the one just packed" grep -F "$version" <("$penumbra" --version)
  check "$name: penumbra init" "$penumbra" init
  check "$name: the schema is beside the scene" cmp penumbra.schema.json "$tree/schema/scene.schema.json"
  check "$name: penumbra render" "$penumbra" render scene.yaml --size 320x180 -o tool.png

  sed -n '/^```csharp$/,/^```$/{/^```/!p}' "$tree/docs/library.md" >Program.cs
  check "$name: the program in the docs has ten lines at most" test "$(wc -l <Program.cs)" -le 10
  cat >demo.csproj <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Penumbra.Shadows" Version="[$version]" />
  </ItemGroup>
</Project>
PROJECT
  check "$name: it builds" dotnet build --source "$packages" -o bin -p:RunAnalyzers=false
  check "$name: it runs, and finds light on the floor" grep -E '^Rgb \{ R = [0-9.,]*[1-9]' <(dotnet bin/demo.dll)
  check "$name: its image is the tool's" cmp scene.png tool.png
}

try checkout "$checkout"
check "git clone" git clone --quiet --depth 1 "file://$checkout" "$folder/source"
try clone "$folder/source"
