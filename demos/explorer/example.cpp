// Finding and changing an example's numbers.
#include "explorer/example.h"

#include <utility>

namespace pinhole::explorer {

void Example::prepare() {
  selected = call_with(focus);
  for (size_t i = 0; i < calls.size(); ++i) {
    if (calls[i].mesh) vertex = {i, calls[i].mesh->landmark};
  }
}

size_t Example::call_with(std::string_view name) const {
  const auto has_it = [name](const Call& call) {
    return std::ranges::count(call.numbers, name, &Number::name) > 0 || call.name() == name;
  };
  return std::ranges::find_if(calls, has_it) - calls.begin();
}

Number& Example::number(std::string_view name) {
  const size_t call = call_with(name);
  std::vector<Number>& numbers = call < calls.size() ? calls[call].numbers : dials;
  return numbers.at(std::ranges::find(numbers, name, &Number::name) - numbers.begin());
}

void Example::set(Number& number, double value) {
  const double before = std::exchange(number.value, std::clamp(value, number.low, number.high));
  complaint.clear();
  for (const Call& call : calls) {
    if (const char* fault = call.fault ? call.fault(call.values()) : nullptr) {
      number.value = before;
      complaint = fault;
    }
  }
}

}  // namespace pinhole::explorer
