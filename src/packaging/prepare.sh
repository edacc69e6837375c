# shellcheck shell=bash
# What demos/run, tests/run and .ci/run share: the Debian packages that each needs, and the build. Source it.
# shellcheck disable=SC2034

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

build_packages=(g++ cmake ninja-build pkg-config python3 khronos-api libhwy-dev libstb-dev libsdl2-dev libx11-dev
  libx11-xcb-dev libxcb-shm0-dev libxcb-present-dev libxcb-randr0-dev libegl-dev libglx-dev
  libwayland-dev libwayland-egl-backend-dev libgif-dev)
test_packages=(catch2 git file dpkg-dev xvfb xauth xdotool x11-apps x11-utils libgl1-mesa-dri libosmesa6 libglu1-mesa-dev
  freeglut3-dev libglfw3-dev libglew-dev mesa-utils python3-opengl python3-numpy python3-pil weston libegl-mesa0 libgles2 xfonts-base
  xfonts-75dpi hershey-fonts-data x11-xkb-utils make libepoxy-dev libsdl1.2-dev libosmesa6-dev python3-glad
  libgles-dev chromium chromium-driver python3-selenium openbox gltron jq)
ci_packages=(ccache clang clang-format clang-tidy libclang-rt-dev shellcheck flake8 mypy eslint
  node-typescript piglit qemu-user)
[[ $(uname -m) == aarch64 ]] || ci_packages+=(g++-aarch64-linux-gnu)

# apt_get ARGUMENT...: waits while another apt holds a lock. Its own DPkg::Lock::Timeout does not cover `update`.
apt_get() {
  local said told=
  until said=$("${as_root[@]}" env LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get "$@" 2>&1); do
    if [[ $said != *"Could not get lock"* ]]; then
      echo "$said" >&2
      return 1
    fi
    [[ $told ]] || echo "Waiting for another apt to finish" >&2
    told=1
    sleep 2
  done
}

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
  apt_get update -qq
  apt_get install -y -qq --no-install-recommends "${missing[@]}"
}

# unpack_beside PACKAGE FOLDER: for one that can't be installed with the rest. Without it, the tests that need it skip.
unpack_beside() (
  [[ ! -d $2/$1 ]] && command -v apt-get >/dev/null && mkdir -p "$2" && cd "$2" || exit 0
  apt-get download -qq "$1" 2>/dev/null && dpkg-deb --extract "$1"_*.deb "$1" || echo "Could not fetch $1" >&2
  rm -f "$1"_*.deb
)

[[ $(uname -m) == aarch64 ]] && conda_platform=linux-aarch64 || conda_platform=linux-64

# conda_environment FOLDER PACKAGE...: from conda-forge, unless the folder has just these already.
conda_environment() {
  local folder=$1
  shift
  [[ ! -f $folder/wanted.txt || $(<"$folder/wanted.txt") != "$*" ]] || return 0
  if ! command -v micromamba >/dev/null; then
    echo "This needs micromamba, to install: $*" >&2
    return 1
  fi
  micromamba create --yes --prefix "$folder" --override-channels --channel conda-forge "$@" >/dev/null
  echo "$*" >"$folder/wanted.txt"
}

# snapshot_repository FOLDER: a git repository of the checkout's files as they are now, committed or not.
snapshot_repository() {
  mkdir "$1"
  cp -r "$root"/{.gitignore,CMakeLists.txt,LICENSE,pyproject.toml,docs,include,src} "$1"
  git -C "$1" init -q -b main
  git -C "$1" add .
  git -C "$1" -c user.name=test -c user.email=test@invalid -c commit.gpgsign=false commit -q -m Snapshot
}

# configure PRESET [CMAKE_ARGUMENT...]
configure() {
  cmake -S "$root" --log-level=WARNING --preset "$@" >/dev/null
}

# build PRESET [TARGET...]: prints only what went wrong.
build() {
  local preset=$1 said
  shift
  configure "$preset" ${PINHOLE_WERROR:+-DPINHOLE_WERROR=ON}
  said=$(cmake --build --preset "$preset" --parallel "$(nproc)" --target "${@:-all}") || { grep -v '^\[' <<<"$said" && return 1; }
}
