# shellcheck shell=bash disable=SC2034
# The Debian packages of the web build, and of its tests.
web_packages=(emscripten nodejs cmake ninja-build pkg-config python3 khronos-api libhwy-dev libstb-dev)
web_test_packages=(chromium chromium-driver python3-selenium python3-pil)
