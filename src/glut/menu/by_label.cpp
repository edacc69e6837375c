#include "glut/menu/by_label.h"

#include "capture/script/words.h"
#include "glut/input/pointer.h"

namespace pinhole::glut {
namespace {

// Menus may lead to each other.
constexpr size_t kMostLabelledEntries = 10'000, kMostEntriesShown = 20;

struct LabelledEntry {
  std::string path;
  MenuChoice choice;
};

void list_entries(int id, const std::string& prefix, MenuChoice choice, int depth, std::vector<LabelledEntry>& all) {
  const Menu* const menu = find_menu(id);
  if (!menu || depth == kDeepestMenu) return;
  for (const MenuItem& item : menu->items) {
    if (all.size() >= kMostLabelledEntries) return;
    choice.menu = item.submenu ? 0 : id, choice.value = item.value;
    all.push_back({prefix + item.label, choice});
    list_entries(item.submenu, prefix + item.label + "/", choice, depth + 1, all);
  }
}

void list_entries(const Window& window, std::vector<LabelledEntry>& all) {
  for (const int menu : window.menus) list_entries(menu, "", {window.id, menu}, 0, all);
  for (const Window* child : window.children) {
    if (child->shown) list_entries(*child, all);
  }
}

// Programs line their labels up with spaces and tabs.
std::string without_spaces(std::string text) {
  std::erase_if(text, [](char letter) { return letter == ' ' || letter == '\t' || letter == '\n'; });
  return text;
}

}  // namespace

std::optional<MenuChoice> find_menu_entry(Window& top, const std::string& path, std::string& fault) {
  std::vector<LabelledEntry> entries;
  const WindowRef pointed_at = under_pointer(top).window;
  if (pointed_at && pointed_at.get() != &top) list_entries(*pointed_at, entries);
  list_entries(top, entries);
  std::erase_if(entries, [](const LabelledEntry& entry) { return entry.choice.menu == 0; });

  for (const bool heeds_case : {true, false}) {
    const auto key_of = [&](const std::string& text) { return without_spaces(heeds_case ? text : lower_case(text)); };
    for (const auto& [own, choice] : entries) {
      if (key_of(own) == key_of(path)) return choice;
    }
  }
  std::vector<std::string> paths;
  paths.reserve(entries.size());
  for (const LabelledEntry& entry : entries) paths.push_back(capture::in_quotes(entry.path));
  if (paths.size() > kMostEntriesShown) paths.resize(kMostEntriesShown), paths.emplace_back("and more");
  fault = paths.empty() ? "the window has no menu"
                        : "there is no such entry; the menus have " + capture::joined(paths, ", ");
  return std::nullopt;
}

}  // namespace pinhole::glut
