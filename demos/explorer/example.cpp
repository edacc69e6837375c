// Finding and changing an example's numbers.
#include "explorer/example.h"

#include <utility>

namespace pinhole::explorer {

constexpr double kLargestEntry = 999;

void Example::prepare() {
  selected = call_with(focus);
  vertex = landmark();
}

Vertex Example::landmark() const {
  Vertex last = {};
  for (size_t i = 0; i < calls.size(); ++i) {
    if (calls[i].mesh) last = {i, calls[i].mesh->landmark};
  }
  return last;
}

size_t Example::call_with(std::string_view name) const {
  const auto has_it = [name](const Call& call) {
    return std::ranges::count(call.numbers, name, &Number::name) > 0 || call.name() == name;
  };
  return std::ranges::find_if(calls, has_it) - calls.begin();
}

Number& Example::number(std::string_view name) {
  std::vector<Number>& numbers = numbers_of(call_with(name));
  return numbers.at(std::ranges::find(numbers, name, &Number::name) - numbers.begin());
}

const char* Example::fault() const {
  for (const Call& call : calls) {
    if (const char* found = call.fault ? call.fault(call.values()) : nullptr) return found;
  }
  return nullptr;
}

void Example::set(Number& number, double value) {
  const double before = std::exchange(number.value, number.nearest(value));
  const char* found = fault();
  complaint = found ? found : "";
  if (found) number.value = before;
  if (number.value == before) return;
  for (Call& call : calls) {
    if (std::ranges::any_of(call.numbers, [&](const Number& own) { return &own == &number; })) call.edited.reset();
  }
}

Number Example::read(const Field& field) {
  if (!field.in_matrix) return numbers_of(field.call)[field.index];
  const int row = static_cast<int>(field.index / 4), column = static_cast<int>(field.index % 4);
  return {"row " + std::to_string(row + 1) + ", column " + std::to_string(column + 1),
          matrix_entry(Pipeline(calls).steps[field.call].own(row, column)), -kLargestEntry, kLargestEntry,
          row == 3 ? 0.01 : 0.02};
}

void Example::set(const Field& field, double value) {
  if (field.call < calls.size()) selected = field.call;
  if (!field.in_matrix) return set(numbers_of(field.call)[field.index], value);
  complaint.clear();
  if (matrix_entry(value) == read(field).value) return;
  Mat4d edited = Pipeline(calls).steps[field.call].own;
  edited(static_cast<int>(field.index / 4), static_cast<int>(field.index % 4)) = value;
  for (int i = 0; i < 16; ++i) edited.data()[i] = matrix_entry(edited.data()[i]);
  calls[field.call].edited = edited;
}

double matrix_entry(double value) {
  return read_number(decimal(std::clamp(value, -kLargestEntry, kLargestEntry))).value_or(0);
}

}  // namespace pinhole::explorer
