// Objects by the names that a program knows them by.
#pragma once

#include <GL/gl.h>

#include <memory>
#include <mutex>
#include <string>
#include <unordered_map>

#include "gl/error.h"

namespace pinhole::gl {

struct Object {
  GLuint name = 0;
  std::string label;  // KHR_debug
};

// A name can be in use before it has an object. Contexts on several threads may share a table.
template <class T>
class NameTable {
 public:
  std::shared_ptr<T> find(GLuint name) const {
    const std::lock_guard lock(mutex_);
    const auto found = objects_.find(name);
    return found == objects_.end() ? nullptr : found->second;
  }

  bool empty() const {
    const std::lock_guard lock(mutex_);
    return objects_.empty();
  }

  bool in_use(GLuint name) const {
    const std::lock_guard lock(mutex_);
    return objects_.contains(name);
  }

  // The object of this name; if there is none yet, a new one made from `arguments`.
  template <class... Arguments>
  std::shared_ptr<T> find_or_create(GLuint name, const Arguments&... arguments) {
    const std::lock_guard lock(mutex_);
    std::shared_ptr<T>& object = objects_[name];
    if (!object) {
      object = std::make_shared<T>(arguments...);
      object->name = name;
    }
    return object;
  }

  // Returns the object that had the name, if any.
  std::shared_ptr<T> replace(GLuint name, std::shared_ptr<T> object) {
    const std::lock_guard lock(mutex_);
    objects_[name].swap(object);
    return object;
  }

  // Frees the name, and returns the object that had it, if any.
  std::shared_ptr<T> remove(GLuint name) {
    const std::lock_guard lock(mutex_);
    auto node = objects_.extract(name);
    return node ? std::move(node.mapped()) : nullptr;
  }

  // `farewell` is given each object, or null, that loses its name. It must not use the table.
  template <class Farewell>
  void remove_range(GLuint first, GLuint count, Farewell farewell) {
    const std::lock_guard lock(mutex_);
    if (count > objects_.size()) {
      std::erase_if(objects_, [&](const auto& entry) {
        const bool goes = entry.first >= first && entry.first - first < count;
        if (goes) farewell(entry.second);
        return goes;
      });
      return;
    }
    for (GLuint i = 0; i < count && first + i >= first; ++i) {
      if (const auto node = objects_.extract(first + i)) farewell(node.mapped());
    }
  }

  // Takes `count` consecutive names into use, and returns the first.
  GLuint reserve(GLuint count) {
    if (count > kMostAtOnce) fail(GL_OUT_OF_MEMORY, "at most 2^24 names can be made at once");
    const std::lock_guard lock(mutex_);
    GLuint first = next_;
    for (GLuint name = first; name - first < count; ++name) {
      if (name == 0 || objects_.contains(name)) first = name + 1;
    }
    next_ = first + count;
    for (GLuint i = 0; i < count; ++i) objects_[first + i];
    return first;
  }

  // glGenTextures and its like.
  void generate(GLsizei count, GLuint* names) {
    require_value(count >= 0, "n must not be negative");
    if (!names) return;
    const GLuint first = reserve(count);
    for (GLsizei i = 0; i < count; ++i) names[i] = first + i;
  }

  // glDeleteTextures and its like. `unbind` is given each object that loses its name.
  template <class Unbind>
  void remove_each(GLsizei count, const GLuint* names, Unbind unbind) {
    require_value(count >= 0, "n must not be negative");
    for (GLsizei i = 0; names && i < count; ++i) {
      if (const auto object = remove(names[i])) unbind(object);
    }
  }

 private:
  static constexpr GLuint kMostAtOnce = 1 << 24;

  mutable std::mutex mutex_;
  std::unordered_map<GLuint, std::shared_ptr<T>> objects_;
  GLuint next_ = 1;
};

}  // namespace pinhole::gl
