// The textures that a frame's draws use, each with a small copy of its base image.
#pragma once

#include <map>

#include "inspect/core.h"
#include "inspect/json.h"

namespace pinhole::inspect {

class Textures {
 public:
  // Its place in the page's list.
  int place_of(gl::Context& context, gl::Texture& texture);

  // Call when a texture may have been drawn into, which leaves no other sign.
  void forget_contents() { known_.clear(); }

  bool left_out_pictures() const { return left_out_pictures_; }
  const Json& json() const { return table_.json(); }

 private:
  JsonTable table_;
  std::map<std::weak_ptr<const void>, int, std::owner_less<>> known_;  // by snapshot
  bool left_out_pictures_ = false;
};

}  // namespace pinhole::inspect
