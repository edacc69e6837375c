// Every gl* name, offered or not.
#pragma once

#include <span>

namespace pinhole::abi {

struct NamedFunction {
  const char* name;
  void (*function)();
};

// Generated, in the order of the names.
std::span<const NamedFunction> all_functions();

// The whole of a function that is not offered.
void refuse(const char* name) noexcept;

}  // namespace pinhole::abi
