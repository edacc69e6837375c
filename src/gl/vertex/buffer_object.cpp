#include "gl/vertex/buffer_object.h"

#include <cstring>

#include "gl/context.h"

namespace pinhole::gl {
namespace {

std::shared_ptr<Buffer>& binding_of(Context& context, GLenum target) {
  switch (target) {
    case GL_ARRAY_BUFFER: return context.client.vertex.array_buffer;
    case GL_ELEMENT_ARRAY_BUFFER: return context.client.vertex.element_buffer;
    case GL_PIXEL_PACK_BUFFER: return context.client.pack.buffer;
    case GL_PIXEL_UNPACK_BUFFER: return context.client.unpack.buffer;
    default: bad_enum("target is not a buffer target");
  }
}

Buffer& bound_buffer(Context& context, GLenum target) {
  const auto& buffer = binding_of(context, target);
  require_operation(buffer != nullptr, "no buffer is bound to this target");
  return *buffer;
}

void check_part(const Buffer& buffer, GLintptr offset, GLsizeiptr size) {
  require_value(offset >= 0 && size >= 0, "offset and size must not be negative");
  require_value(size <= std::ssize(buffer.bytes()) - offset, "the range must lie within the buffer");
  require_operation(!buffer.mapped, "the buffer must not be mapped");
}

// Null would say that mapping had failed, so an empty buffer gives its own address.
void* mapping_of(Buffer& buffer) {
  if (!buffer.mapped) return nullptr;
  return buffer.bytes().empty() ? static_cast<void*>(&buffer) : buffer.bytes().data();
}

}  // namespace

void Buffer::note_loss_of_storage() {
  if (storage_.use_count() == 1) return;
  *bytes_given_up_ += storage_->size();
  may_be_lent_ = false;
}

void Buffer::replace(std::vector<uint8_t> bytes) {
  auto fresh = std::make_shared<std::vector<uint8_t>>(std::move(bytes));
  note_loss_of_storage();
  storage_ = std::move(fresh);
}

void Buffer::prepare_to_write() {
  if (storage_.use_count() > 1) replace(*storage_);
}

void gen_buffers(Context& context, GLsizei count, GLuint* names) { context.shared->buffers.generate(count, names); }

void delete_buffers(Context& context, GLsizei count, const GLuint* names) {
  context.shared->buffers.remove_each(count, names, [&](const std::shared_ptr<Buffer>& buffer) {
    buffer->mapped = false;
    for (const GLenum target :
         {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER}) {
      if (auto& binding = binding_of(context, target); binding == buffer) binding = nullptr;
    }
    for (VertexArray& array : context.client.vertex.arrays) {
      if (array.buffer != buffer) continue;
      array.buffer = nullptr;
      array.pointer = nullptr;  // or the offset would be taken for an address
    }
  });
}

GLboolean is_buffer(Context& context, GLuint name) { return context.shared->buffers.find(name) != nullptr; }

void bind_buffer(Context& context, GLenum target, GLuint name) {
  auto& binding = binding_of(context, target);
  auto buffer = name ? context.shared->buffers.find_or_create(name, context.shared->bytes_given_up) : nullptr;
  if (buffer && target == GL_PIXEL_PACK_BUFFER) buffer->never_lend();  // so that pixel commands can simply write to it
  binding = std::move(buffer);
}

void buffer_data(Context& context, GLenum target, GLsizeiptr size, const void* data, GLenum usage) {
  Buffer& buffer = bound_buffer(context, target);
  require_value(size >= 0, "size must not be negative");
  checked(usage,
          {GL_STREAM_DRAW, GL_STREAM_READ, GL_STREAM_COPY, GL_STATIC_DRAW, GL_STATIC_READ, GL_STATIC_COPY,
           GL_DYNAMIC_DRAW, GL_DYNAMIC_READ, GL_DYNAMIC_COPY},
          "usage is not a buffer usage");
  if (size > kBufferBytes) fail(GL_OUT_OF_MEMORY, "a buffer must be smaller than 2 GiB");

  // Programs that stream give a buffer the same size again and again, with no data. Its contents are then undefined, so
  // it costs nothing to leave them.
  const auto* const bytes = static_cast<const uint8_t*>(data);
  if (size != std::ssize(buffer.bytes())) {
    buffer.replace(bytes ? std::vector<uint8_t>(bytes, bytes + size) : std::vector<uint8_t>(size));
  } else if (bytes && size > 0) {
    buffer.prepare_to_write();
    std::memmove(buffer.bytes().data(), bytes, size);
  }
  buffer.usage = usage;
  buffer.access = GL_READ_WRITE;
  buffer.mapped = false;
}

void buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, const void* data) {
  Buffer& buffer = bound_buffer(context, target);
  check_part(buffer, offset, size);
  buffer.prepare_to_write();
  if (data && size > 0) std::memmove(buffer.bytes().data() + offset, data, size);
}

void get_buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, void* data) {
  const Buffer& buffer = bound_buffer(context, target);
  check_part(buffer, offset, size);
  if (data && size > 0) std::memmove(data, buffer.bytes().data() + offset, size);
}

void* map_buffer(Context& context, GLenum target, GLenum access) {
  checked(access, {GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE},
          "access must be GL_READ_ONLY, GL_WRITE_ONLY or GL_READ_WRITE");
  Buffer& buffer = bound_buffer(context, target);
  require_operation(!buffer.mapped, "the buffer is mapped already");
  buffer.prepare_to_write();
  buffer.access = access;
  buffer.mapped = true;
  return mapping_of(buffer);
}

GLboolean unmap_buffer(Context& context, GLenum target) {
  Buffer& buffer = bound_buffer(context, target);
  require_operation(buffer.mapped, "the buffer is not mapped");
  buffer.mapped = false;
  return GL_TRUE;
}

void get_buffer_parameter(Context& context, GLenum target, GLenum pname, Answer answer) {
  const Buffer& buffer = bound_buffer(context, target);
  switch (pname) {
    case GL_BUFFER_SIZE: return answer.put(buffer.bytes().size());
    case GL_BUFFER_USAGE: return answer.put(buffer.usage);
    case GL_BUFFER_ACCESS: return answer.put(buffer.access);
    case GL_BUFFER_MAPPED: return answer.put(buffer.mapped);
    default: bad_enum("pname is not a buffer parameter");
  }
}

void get_buffer_pointer(Context& context, GLenum target, GLenum pname, void** pointer) {
  require_enum(pname == GL_BUFFER_MAP_POINTER, "pname must be GL_BUFFER_MAP_POINTER");
  Buffer& buffer = bound_buffer(context, target);
  require_value(pointer, "the pointer for the answer must not be null");
  *pointer = mapping_of(buffer);
}

}  // namespace pinhole::gl
