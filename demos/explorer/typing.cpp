#include "explorer/typing.h"

#include <utility>

namespace pinhole::explorer {
namespace {

constexpr size_t kLongestText = 10;

std::vector<Field> all_numbers(Example& example) {
  std::vector<Field> fields;
  for (size_t call = 0; call <= example.calls.size(); ++call) {
    for (size_t index = 0; index < example.numbers_of(call).size(); ++index) fields.push_back({call, index});
  }
  return fields;
}

}  // namespace

std::string Typing::shown(const Field& field, const std::string& value) const {
  return field == field_ && text_ ? *text_ + "_" : value;
}

void Typing::open(Example& example, const Field& field) {
  field_ = field;
  text_.reset();
  if (field.call < example.calls.size()) example.selected = field.call;
}

void Typing::open_first(Example& example) {
  const std::vector<Field> fields = all_numbers(example);
  const auto found = std::ranges::find_if(fields, [&](const Field& field) { return field.call >= example.selected; });
  open(example, found == fields.end() ? fields.front() : *found);
}

void Typing::type(char character) {
  if (character != '\b' && std::string_view("0123456789+-.,").find(character) == std::string_view::npos) return;
  std::string text = text_.value_or("");
  if (character == '\b') {
    if (!text.empty()) text.pop_back();
  } else if (text.size() < kLongestText) {
    text += character == ',' ? '.' : character;
  }
  text_ = text;
}

bool Typing::commit(Example& example) {
  const std::string text = std::exchange(text_, std::nullopt).value_or("");
  if (!field_ || text.empty()) return true;
  const Field field = *field_;
  const std::optional<double> value = read_number(text);
  if (!value) {
    example.complaint = text + " is not a number.";
    return false;
  }
  example.set(field, *value);
  if (!example.complaint.empty()) return false;
  const Number number = example.read(field);
  if (*value < number.low || *value > number.high) {
    example.complaint =
        "Here " + number.name + " runs from " + literal(number.low) + " to " + literal(number.high) + ".";
  }
  return true;
}

void Typing::step(Example& example, int steps) {
  if (!commit(example) || !field_) return;
  const Number number = example.read(*field_);
  example.set(*field_, number.stepped(number.value, steps));
}

void Typing::move(Example& example, int by) {
  if (!commit(example) || !field_) return;
  const Field from = *field_;
  std::vector<Field> fields;
  for (size_t i = 0; from.in_matrix && i < 16; ++i) fields.push_back({from.call, i, true});
  if (!from.in_matrix) fields = all_numbers(example);
  const auto next = std::ranges::find(fields, from) - fields.begin() + by;
  next >= 0 && next < std::ssize(fields) ? open(example, fields[next]) : close();
}

}  // namespace pinhole::explorer
