#include "gl/debug/shortcut_setting.h"

#include <atomic>
#include <string>

#include "os/output.h"
#include "os/settings.h"

namespace pinhole::gl {
namespace {

void say_unknown_shortcut(const std::string& name) {
  static std::atomic<bool> said = false;
  if (said.exchange(true)) return;
  std::string known;
  for (const NamedShortcuts& row : kShortcutNames) known.append(known.empty() ? "" : ", ").append(row.name);
  os::say("PINHOLE_DISABLE names \"%s\", which is ignored. The names are: %s", name.c_str(), known.c_str());
}

}  // namespace

raster::Shortcuts shortcuts_of_environment() {
  constexpr const char* kSeparators = ", \t\r\n";
  raster::Shortcuts enabled = ~raster::Shortcuts{0};
  const std::string list = Setting::named("PINHOLE_DISABLE").text();
  for (size_t start = 0; (start = list.find_first_not_of(kSeparators, start)) != list.npos;) {
    const std::string name(list.substr(start, list.find_first_of(kSeparators, start) - start));
    start += name.size();
    const Setting word(name.c_str());
    if (word.is_auto() || word.is_off()) continue;
    const auto* row = std::ranges::find_if(kShortcutNames, [&](const auto& known) { return word.is(known.name); });
    row == std::end(kShortcutNames) ? say_unknown_shortcut(name) : void(enabled &= ~row->shortcuts);
  }
  return enabled;
}

}  // namespace pinhole::gl
