// rand and random with glibc's sequence, in place of musl's, so that a program that scatters things by them draws its
// native picture. Each number is the sum of those 3 and 31 places before it.
#include <array>
#include <cstdint>
#include <cstdlib>

namespace pinhole::os {
namespace {

class AdditiveGenerator {
 public:
  constexpr explicit AdditiveGenerator(uint32_t seed) {
    constexpr int64_t kModulus = INT32_MAX, kMultiplier = 16807;  // Park and Miller's generator fills the history
    history_[0] = seed ? seed : 1;
    for (int i = 1; i < kLongLag; ++i) {
      history_[i] = (kMultiplier * static_cast<int32_t>(history_[i - 1]) % kModulus + kModulus) % kModulus;
    }
    for (int i = 0; i < 10 * kLongLag; ++i) next();
  }

  constexpr int next() {
    const uint32_t sum = history_[(at_ + kShortLag) % kLongLag] += history_[at_];
    at_ = (at_ + 1) % kLongLag;
    return static_cast<int>(sum >> 1);
  }

 private:
  static constexpr int kShortLag = 3, kLongLag = 31;

  std::array<uint32_t, kLongLag> history_ = {};
  int at_ = 0;
};

constinit AdditiveGenerator generator(1);

}  // namespace
}  // namespace pinhole::os

// Weak, since a program may have its own.
extern "C" {
[[gnu::weak]] int rand() { return pinhole::os::generator.next(); }
[[gnu::weak]] long random() { return pinhole::os::generator.next(); }
[[gnu::weak]] void srand(unsigned seed) { pinhole::os::generator = pinhole::os::AdditiveGenerator(seed); }
[[gnu::weak]] void srandom(unsigned seed) { pinhole::os::generator = pinhole::os::AdditiveGenerator(seed); }
}
