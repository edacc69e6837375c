#include "abi/catalogue.h"

#include <algorithm>
#include <string_view>

namespace pinhole::abi {

FoundFunction find_function(const char* name) {
  if (!name) return {};
  const auto entries = catalogue();
  const auto name_of = [](CatalogueEntry entry) { return std::string_view(kFunctionNames + entry.name_start); };
  const auto found = std::ranges::lower_bound(entries, std::string_view(name), {}, name_of);
  if (found == entries.end() || name_of(*found) != name) return {};
  return {function_at(found - entries.begin()), found->is_offered != 0};
}

}  // namespace pinhole::abi
