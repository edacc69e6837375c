// Buffer objects (OpenGL 1.5 section 2.9).
#pragma once

#include <atomic>
#include <span>
#include <vector>

#include "gl/name_table.h"
#include "gl/values.h"

namespace pinhole::gl {

struct Context;

// Changing a buffer never has to wait. If a scene has yet to read the bytes, that scene keeps the old ones.
class Buffer : public Object {
 public:
  explicit Buffer(std::shared_ptr<std::atomic<size_t>> bytes_given_up) : bytes_given_up_(std::move(bytes_given_up)) {}
  ~Buffer() { note_loss_of_storage(); }

  // These may be written only after `prepare_to_write`.
  std::span<uint8_t> bytes() const { return *storage_; }
  void prepare_to_write();
  void replace(std::vector<uint8_t> bytes);

  // What a scene must keep, to read the bytes later. Null for a buffer that is likely to change first, so no buffer is
  // copied more than once.
  std::shared_ptr<const void> lend() const { return usage == GL_STATIC_DRAW && may_be_lent_ ? storage_ : nullptr; }
  void never_lend() { prepare_to_write(), may_be_lent_ = false; }

  GLenum usage = GL_STATIC_DRAW, access = GL_READ_WRITE;
  bool mapped = false;

 private:
  void note_loss_of_storage();

  const std::shared_ptr<std::atomic<size_t>> bytes_given_up_;  // of the share group
  std::shared_ptr<std::vector<uint8_t>> storage_ = std::make_shared<std::vector<uint8_t>>();
  bool may_be_lent_ = true;
};

void gen_buffers(Context& context, GLsizei count, GLuint* names);
void delete_buffers(Context& context, GLsizei count, const GLuint* names);
GLboolean is_buffer(Context& context, GLuint name);
void bind_buffer(Context& context, GLenum target, GLuint name);

void buffer_data(Context& context, GLenum target, GLsizeiptr size, const void* data, GLenum usage);
void buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, const void* data);
void get_buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, void* data);
void* map_buffer(Context& context, GLenum target, GLenum access);
GLboolean unmap_buffer(Context& context, GLenum target);

void get_buffer_parameter(Context& context, GLenum target, GLenum pname, Answer answer);
void get_buffer_pointer(Context& context, GLenum target, GLenum pname, void** pointer);

}  // namespace pinhole::gl
