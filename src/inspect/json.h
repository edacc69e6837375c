// What the inspector adds to JSON: vectors, and tables of shared values.
#pragma once

#include <unordered_map>
#include <vector>

#include "base/json.h"
#include "math/vector.h"

namespace pinhole::math {

inline Json to_json(const Vec3& v) { return Json::array().add(v.x).add(v.y).add(v.z); }
inline Json to_json(const Vec4& v) { return to_json(Vec3{v.x, v.y, v.z}).add(v.w); }

}  // namespace pinhole::math

namespace pinhole::inspect {

// An array in which equal values share a place.
class JsonTable {
 public:
  int place_of(const Json& value) {
    const auto [entry, is_new] = places_.try_emplace(value.text(), values_.size());
    if (is_new) values_.add(value);
    return entry->second;
  }

  const Json& json() const { return values_; }

 private:
  Json values_ = Json::array();
  std::unordered_map<std::string, int> places_;
};

}  // namespace pinhole::inspect
