// The instruction sets that the kernels are compiled for, and the choice among them.
#pragma once

// By the names that PINHOLE_SIMD takes, best first. src/simd/kernels.cmake compiles the same list.
#if defined(__x86_64__)
#define PINHOLE_EACH_SIMD_TARGET(X) X(avx512) X(avx2) X(sse4) X(baseline)
#elif defined(__i386__)
#define PINHOLE_EACH_SIMD_TARGET(X) X(avx2) X(sse4) X(baseline)
#elif defined(__wasm_simd128__)  // a browser without SIMD refuses the whole module, so there is no choice to make
#define PINHOLE_EACH_SIMD_TARGET(X) X(wasm)
#elif defined(__aarch64__)
#define PINHOLE_EACH_SIMD_TARGET(X) X(neon) X(baseline)
#else
#define PINHOLE_EACH_SIMD_TARGET(X) X(baseline)
#endif

// In a namespace with a struct `Kernels`: declares each target's instance, and `kernels()` for the chosen one.
#define PINHOLE_DECLARE_KERNELS(target) \
  namespace target {                    \
  extern const Kernels kKernels;        \
  }
#define PINHOLE_KERNELS_ADDRESS(target) &target::kKernels,
#define PINHOLE_DEFINE_KERNEL_CHOICE                                                               \
  PINHOLE_EACH_SIMD_TARGET(PINHOLE_DECLARE_KERNELS)                                                \
  inline const Kernels& kernels() {                                                                \
    static constexpr const Kernels* kEach[] = {PINHOLE_EACH_SIMD_TARGET(PINHOLE_KERNELS_ADDRESS)}; \
    static const Kernels& chosen = *kEach[simd::chosen_target()];                                  \
    return chosen;                                                                                 \
  }

namespace pinhole::simd {

// An index into that list: the best that the processor has, unless PINHOLE_SIMD names another.
int chosen_target();
const char* chosen_target_name();

}  // namespace pinhole::simd
