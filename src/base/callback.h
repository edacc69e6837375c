// A program's callback to GLU or GLUT: in a plain form, in a form that also takes a pointer of its own, or in both.
#pragma once

namespace pinhole {

// `Function<...>` is the type of a pointer to one, with its calling convention.
template <template <class...> class Function, class... Arguments>
class BasicCallback {
 public:
  using Plain = Function<Arguments...>;
  using WithUser = Function<Arguments..., void*>;

  BasicCallback() = default;
  BasicCallback(Plain function) : plain_(function) {}
  BasicCallback(WithUser function, void* user) : with_user_(function), user_(user) {}

  // Sets one form, and leaves the other.
  void set(Function<> function, bool takes_user) {
    if (takes_user) {
      with_user_ = reinterpret_cast<WithUser>(function);
    } else {
      plain_ = reinterpret_cast<Plain>(function);
    }
  }

  explicit operator bool() const { return plain_ || with_user_; }

  // The function may replace or destroy this object.
  void operator()(Arguments... arguments) const { (*this)(arguments..., user_); }

  // Programs pass functions of compatible but different types, such as glVertex3dv for one that takes a void*.
  __attribute__((no_sanitize("undefined"))) void operator()(Arguments... arguments, void* user) const {
    if (with_user_) {
      with_user_(arguments..., user);
    } else if (plain_) {
      plain_(arguments...);
    }
  }

 private:
  Plain plain_ = nullptr;
  WithUser with_user_ = nullptr;
  void* user_ = nullptr;
};

template <class... Arguments>
using CFunction = void (*)(Arguments...);
template <class... Arguments>
using Callback = BasicCallback<CFunction, Arguments...>;

}  // namespace pinhole
