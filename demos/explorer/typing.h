// The field that the keyboard is in, and what has been typed there.
#pragma once

#include "explorer/example.h"

namespace pinhole::explorer {

class Typing {
 public:
  const std::optional<Field>& field() const { return field_; }
  // What stands in a field's place: the text that is being typed there, or else this.
  std::string shown(const Field& field, const std::string& value) const;

  void open(Example& example, const Field& field);
  // At the first number of the selected call, or of the next one that has any.
  void open_first(Example& example);

  // Takes digits, signs, a decimal point or comma, and '\b' to rub out. The first replaces the old value.
  void type(char character);
  // Uses what has been typed. If that is no number, or is refused, the example's complaint says so, and this is false.
  bool commit(Example& example);
  void step(Example& example, int steps);
  // To a neighbour in the listing or in the matrix. Past either end, it closes.
  void move(Example& example, int by);
  // Drops what has been typed.
  void close() { *this = {}; }

 private:
  std::optional<Field> field_;
  std::optional<std::string> text_;
};

}  // namespace pinhole::explorer
