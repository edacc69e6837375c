// A program's callback, with or without freeglut's extra pointer.
#pragma once

namespace pinhole::glut {

template <class... Arguments>
class Callback {
 public:
  using Plain = void (*)(Arguments...);
  using WithUser = void (*)(Arguments..., void*);

  Callback() = default;
  Callback(Plain function) : plain_(function) {}
  Callback(WithUser function, void* user) : with_user_(function), user_(user) {}

  explicit operator bool() const { return plain_ || with_user_; }

  // The function may replace or destroy this object.
  void operator()(Arguments... arguments) const {
    if (plain_) {
      plain_(arguments...);
    } else if (with_user_) {
      with_user_(arguments..., user_);
    }
  }

 private:
  Plain plain_ = nullptr;
  WithUser with_user_ = nullptr;
  void* user_ = nullptr;
};

}  // namespace pinhole::glut

// Defines glutNAMEFunc and glutNAMEFuncUcall for a Callback type. The body is a statement on `callback` and `caller`.
#define PINHOLE_GLUT_CALLBACK(Name, Type, ...)                                                                \
  static void set##Name([[maybe_unused]] const char* caller, [[maybe_unused]] Type callback) { __VA_ARGS__; } \
  void glut##Name##Func(Type::Plain function) { set##Name(__func__, function); }                              \
  void glut##Name##FuncUcall(Type::WithUser function, void* user) { set##Name(__func__, {function, user}); }
