// The parts of C++20 that Pinhole uses and Emscripten 3 lacks, and two of its later functions. Every C++ file starts
// with it.
#pragma once

extern "C" void emscripten_runtime_keepalive_push();
extern "C" void emscripten_runtime_keepalive_pop();

#include <algorithm>
#include <functional>
#include <iterator>
#include <memory>

#if _LIBCPP_VERSION < 14000
namespace std {

template <class To, class From>
constexpr To bit_cast(const From& from) noexcept {
  return __builtin_bit_cast(To, from);
}

}  // namespace std
#endif

#if _LIBCPP_VERSION < 16000
namespace std {

template <class T>
unique_ptr<T> make_unique_for_overwrite() {
  return unique_ptr<T>(new T);
}

}  // namespace std
#endif

#if _LIBCPP_VERSION < 15000
namespace std::ranges {
namespace pinhole_detail {

template <class Function, class Projection>
constexpr auto projected(Function& function, Projection& projection) {
  return [&](auto&&... values) { return std::invoke(function, std::invoke(projection, values)...); };
}

template <class Value, class Projection>
constexpr auto equals(const Value& value, Projection& projection) {
  return [&](auto&& element) { return std::invoke(projection, element) == value; };
}

}  // namespace pinhole_detail

#define PINHOLE_OVER_RANGE(name, ...)                                                                     \
  template <class Range, class Function __VA_OPT__(= __VA_ARGS__), class Projection = identity>           \
  constexpr auto name(Range&& range, Function function __VA_OPT__(= __VA_ARGS__()), Projection by = {}) { \
    return std::name(std::begin(range), std::end(range), pinhole_detail::projected(function, by));        \
  }
PINHOLE_OVER_RANGE(all_of)
PINHOLE_OVER_RANGE(any_of)
PINHOLE_OVER_RANGE(none_of)
PINHOLE_OVER_RANGE(count_if)
PINHOLE_OVER_RANGE(find_if)
PINHOLE_OVER_RANGE(max_element, std::less<>)
PINHOLE_OVER_RANGE(min_element, std::less<>)
PINHOLE_OVER_RANGE(sort, std::less<>)
PINHOLE_OVER_RANGE(stable_sort, std::less<>)
#undef PINHOLE_OVER_RANGE

template <class T, class Less = std::less<>, class Projection = identity>
constexpr T* max_element(T* first, T* last, Less less = {}, Projection by = {}) {
  return std::max_element(first, last, pinhole_detail::projected(less, by));
}

template <class Range, class Value, class Projection = identity>
constexpr auto find(Range&& range, const Value& value, Projection by = {}) {
  return ranges::find_if(range, pinhole_detail::equals(value, by));
}

template <class Range, class Value, class Projection = identity>
constexpr auto count(Range&& range, const Value& value, Projection by = {}) {
  return ranges::count_if(range, pinhole_detail::equals(value, by));
}

template <class Range, class Value, class Less = std::less<>, class Projection = identity>
constexpr auto lower_bound(Range&& range, const Value& value, Less less = {}, Projection by = {}) {
  return std::partition_point(std::begin(range), std::end(range),
                              [&](auto&& element) { return less(std::invoke(by, element), value); });
}

template <class First, class Second, class Same = std::equal_to<>, class Projection = identity>
constexpr bool equal(First&& first, Second&& second, Same same = {}, Projection first_by = {}) {
  return std::equal(std::begin(first), std::end(first), std::begin(second), std::end(second),
                    [&](auto&& a, auto&& b) { return same(std::invoke(first_by, a), b); });
}

template <class Range, class Value>
constexpr void fill(Range&& range, const Value& value) {
  std::fill(std::begin(range), std::end(range), value);
}

template <class Range, class Output>
constexpr void copy(Range&& range, Output to) {
  std::copy(std::begin(range), std::end(range), to);
}

template <class Range, class Output, class Function>
constexpr void transform(Range&& range, Output to, Function function) {
  std::transform(std::begin(range), std::end(range), to, function);
}

}  // namespace std::ranges
#endif
