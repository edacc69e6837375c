// Takes the arguments of calls from a stream of bytes.
#pragma once

#include <GL/gl.h>

#include <cmath>
#include <initializer_list>
#include <iterator>

#include "support/call_stream.h"

// Braces fix the order in which arguments are drawn from the stream, which parentheses leave to the compiler.
struct Call {
  template <class Result, class... Parameters, class... Arguments>
  Call(Result(GLAPIENTRY* function)(Parameters...), Arguments... arguments) {
    function(static_cast<Parameters>(arguments)...);
  }
};

class StreamReader {
 protected:
  StreamReader(std::span<const uint8_t> bytes, Manners manners) : bytes_(bytes), wild_(manners == Manners::Wild) {}

  int below(int limit) {
    if (bytes_.empty()) return 0;
    const int byte = bytes_[0];
    bytes_ = bytes_.subspan(1);
    return byte % limit;
  }

  bool goes_wild() { return wild_ && below(16) == 1; }

  float real(float low = -1.2f, float high = 1.2f) {
    static constexpr float kWild[] = {NAN, INFINITY, -INFINITY, 3e38f, -3e38f, 1e-42f, 0, 1e9f, -1e9f, 65536};
    return goes_wild() ? kWild[below(std::size(kWild))] : low + (high - low) * static_cast<float>(below(256)) / 255;
  }

  int whole(int limit) {
    static constexpr int kWild[] = {-1, INT32_MAX, INT32_MIN, 1 << 20, -70000, 16384};
    return goes_wild() ? kWild[below(std::size(kWild))] : below(limit);
  }

  GLenum pick(std::initializer_list<GLenum> choices) {
    const GLenum choice = choices.begin()[below(static_cast<int>(choices.size()))];
    return goes_wild() ? choice + below(9) - 4 : choice;
  }

  std::span<const uint8_t> bytes_;
  const bool wild_;
};
