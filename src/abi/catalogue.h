// Every gl* name, offered or not.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

// Starts the definition of a gl* function.
#if !defined(_WIN32)
#define PINHOLE_ENTRY(Result) __attribute__((visibility("default"))) Result
#else
#define PINHOLE_ENTRY(Result) Result __stdcall
#endif

namespace pinhole::abi {

using AnyFunction = void (*)();

struct FoundFunction {
  AnyFunction function = nullptr;  // null for a name that is not known
  bool is_offered = false;         // by desktop OpenGL
};

FoundFunction find_function(const char* name);

// Generated, in the order of the names. They hold no pointers, since each of those would cost a relocation.
struct CatalogueEntry {
  uint32_t name_start : 31, is_offered : 1;
};
extern const char kFunctionNames[];
std::span<const CatalogueEntry> catalogue();
AnyFunction function_at(size_t index);

// The whole of a function that is not offered.
void refuse(const char* name) noexcept;

// The same, for one that only a program with shaders calls.
void refuse_shaders(const char* name) noexcept;

}  // namespace pinhole::abi
