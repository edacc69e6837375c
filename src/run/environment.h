// The variables that lead the loader, and the tools that build programs, to Pinhole.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace pinhole::run {

// Of the stand-ins. It is found from the launcher's own place, so that a prefix can be moved.
std::string library_folder();

void prepare_to_run(const std::string& folder);
// After that. `display` is empty if there is no X server.
void prepare_for_script(const std::string& folder, std::optional<uint32_t> seed, const std::string& display);
void prepare_to_build(const std::string& folder, std::string_view tool, bool portable);

// Games often change to their own folder, but the user means the one that they are in now.
void anchor_paths();

}  // namespace pinhole::run
