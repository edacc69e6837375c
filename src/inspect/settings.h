// Describes the state that a draw is made under.
#pragma once

#include <array>

#include "inspect/core.h"
#include "inspect/json.h"

namespace pinhole::inspect {

class Settings {
 public:
  // The context must be new: what it holds now are the defaults.
  explicit Settings(gl::Context& context);

  // By their OpenGL names: those that bear on drawing, and differ from the defaults.
  Json changed() const;

  // The materials, and the lights that are on.
  Json lighting() const;

 private:
  using Value = std::array<double, 4>;

  Value value_of(GLenum name) const;

  gl::Context& context_;
  std::vector<Value> defaults_;
};

}  // namespace pinhole::inspect
