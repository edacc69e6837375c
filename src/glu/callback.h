// A callback that a program may give in a plain form, in a form that takes a pointer of its own, or in both.
#pragma once

#include <GL/glu.h>

namespace pinhole::glu {

template <class... Arguments>
class Callback {
 public:
  void set(_GLUfuncptr function, bool takes_user) { (takes_user ? with_user_ : plain_) = function; }

  explicit operator bool() const { return with_user_ || plain_; }

  // Programs pass functions of compatible but different types, such as glVertex3dv for one that takes a void*.
  __attribute__((no_sanitize("undefined"))) void operator()(Arguments... arguments, void* user) const {
    if (with_user_) {
      reinterpret_cast<void (*)(Arguments..., void*)>(with_user_)(arguments..., user);
    } else if (plain_) {
      reinterpret_cast<void (*)(Arguments...)>(plain_)(arguments...);
    }
  }

 private:
  _GLUfuncptr plain_ = nullptr, with_user_ = nullptr;
};

}  // namespace pinhole::glu
