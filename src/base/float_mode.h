// Keeps the caller's floating-point mode out of Pinhole's arithmetic.
#pragma once

#include <cfenv>
#include <cstdint>

namespace pinhole {

// While one lives, the thread rounds to nearest, keeps denormals and traps nothing.
class DefaultFloatMode {
 public:
  DefaultFloatMode() : saved_(read()) {
    if (differs()) [[unlikely]]
      write(kDefault);
  }
  DefaultFloatMode(const DefaultFloatMode&) = delete;
  DefaultFloatMode& operator=(const DefaultFloatMode&) = delete;
  ~DefaultFloatMode() {
    if (differs()) [[unlikely]]
      write(saved_);
  }

 private:
#if defined(__x86_64__) || defined(__i386__)  // both are built to do their arithmetic in SSE
  using Word = uint32_t;
  static constexpr Word kDefault = 0x1F80, kStatusFlags = 0x3F;
  static Word read() { return __builtin_ia32_stmxcsr(); }
  static void write(Word mode) { asm volatile("ldmxcsr %0" : : "m"(mode) : "memory"); }
#elif defined(__aarch64__)
  using Word = uint64_t;
  static constexpr Word kDefault = 0, kStatusFlags = 0;
  static Word read() {
    Word mode;
    asm volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
  }
  static void write(Word mode) { asm volatile("msr fpcr, %0" : : "r"(mode) : "memory"); }
#else
  using Word = int;
  static constexpr Word kDefault = FE_TONEAREST, kStatusFlags = 0;
  static Word read() { return std::fegetround(); }
  static void write(Word mode) { std::fesetround(mode); }
#endif

  bool differs() const { return (saved_ & ~kStatusFlags) != kDefault; }

  const Word saved_;
};

}  // namespace pinhole
