// A reference to something that can be called with no arguments, as C++26's std::function_ref. Unlike a template
// parameter, it lets a thousand callers share one copy of the callee.
#pragma once

namespace pinhole {

class FunctionRef {
 public:
  template <class Function>
  FunctionRef(const Function& function)
      : function_(&function), call_([](const void* erased) { (*static_cast<const Function*>(erased))(); }) {}

  void operator()() const { call_(function_); }

 private:
  const void* function_;
  void (*call_)(const void*);
};

}  // namespace pinhole
