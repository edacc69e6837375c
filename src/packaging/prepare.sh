# shellcheck shell=bash
# What demos/run, tests/run and .ci/run share: the Debian packages that each needs, and the build. Source it.
# shellcheck disable=SC2034

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

build_packages=(g++ cmake ninja-build pkg-config python3 khronos-api libhwy-dev libstb-dev libsdl2-dev libx11-dev
  libx11-xcb-dev libxcb-shm0-dev libxcb-present-dev libxcb-randr0-dev libegl-dev libglx-dev)
test_packages=(catch2 git file dpkg-dev xvfb xdotool x11-apps x11-utils libgl1-mesa-dri libosmesa6 libglu1-mesa-dev
  freeglut3-dev libglfw3-dev libglew-dev mesa-utils python3-opengl python3-numpy python3-pil weston libegl-mesa0 libgles2 xfonts-base
  xfonts-75dpi hershey-fonts-data)
ci_packages=(ccache clang clang-format clang-tidy libclang-rt-dev shellcheck flake8 mypy piglit)

# install_missing PACKAGE...
install_missing() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or a relative. If the build fails, install your system's versions of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    as_root=(sudo)
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
  fi
  echo "Installing${as_root[*]:+, with sudo}: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# configure PRESET [CMAKE_ARGUMENT...]
configure() {
  cmake -S "$root" --log-level=WARNING --preset "$@" >/dev/null
}
