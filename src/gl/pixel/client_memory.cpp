#include "gl/pixel/client_memory.h"

#include <cstring>

#include "format/conversion.h"
#include "format/s3tc.h"
#include "gl/context.h"

namespace pinhole::gl {
namespace {

// The pixels of an image that is larger than the limit are never read.
ClientPixels unpacked_up_to(Context& context, int limit, format::Extent size, bool volume, GLenum format, GLenum type,
                            const void* pixels) {
  if (std::max({size.width, size.height, size.depth}) > limit) return {{}, size, volume, format, type, nullptr};
  return {context.client.unpack, size, volume, format, type, pixels};
}

}  // namespace

using format::ClientImage;

ClientBytes::ClientBytes(const PixelStore& store, const void* pointer, size_t count, size_t alignment) : count_(count) {
  Buffer* const buffer = store.buffer.get();
  const auto offset = reinterpret_cast<uintptr_t>(pointer);
  if (count == 0) return;
  if (!buffer) {
    if (count < ClientImage::kTooLarge) bytes_ = static_cast<uint8_t*>(const_cast<void*>(pointer));
    if (pointer && !bytes_) fault_ = "no memory can hold an image of this size under the modes of glPixelStore";
  } else if (buffer->mapped) {
    fault_ = "the pixel buffer must not be mapped";
  } else if (offset % alignment != 0) {
    fault_ = "the offset into the pixel buffer must be a multiple of the type's size";
  } else if (offset > buffer->bytes().size() || count > buffer->bytes().size() - offset) {
    fault_ = "the pixels must lie within the pixel buffer";
  } else {
    bytes_ = buffer->bytes().data() + offset;
  }
}

ClientBytes::ClientBytes(std::vector<uint8_t> bytes)
    : bytes_(bytes.data()), count_(bytes.size()), copy_(std::make_shared<std::vector<uint8_t>>(std::move(bytes))) {}

uint8_t* ClientBytes::checked() const {
  require_operation(!fault_, fault_);
  return bytes_;
}

ClientBytes ClientBytes::owned() const { return bytes_ ? ClientBytes({bytes_, bytes_ + count_}) : *this; }

ClientPixels::ClientPixels(const PixelStore& store, format::Extent size, bool volume, GLenum format, GLenum type,
                           const void* pointer)
    : format_(format, type), packing_(store), size_(size), volume_(volume) {
  if (format_.error) return;
  bytes_ = {store, pointer, ClientImage(format_, packing_, size, volume).byte_count(),
            static_cast<size_t>(format_.element_bytes)};
}

const format::ClientFormat& ClientPixels::format() const {
  if (format_.error) fail(format_.error, format_.rule);
  return format_;
}

ClientImage ClientPixels::image() const {
  require_value(size_.width >= 0 && size_.height >= 0 && size_.depth >= 0, "a size must not be negative");
  ClientImage image(format(), packing_, size_, volume_);
  image.place_at(bytes_.checked());
  return image;
}

ClientPixels ClientPixels::owned() const {
  if (!bytes_.can_be_read()) return *this;
  ClientPixels copy = *this;
  copy.packing_ = {.swap_bytes = packing_.swap_bytes, .lsb_first = true, .alignment = 1};
  const ClientImage from = image();
  ClientImage to(format_, copy.packing_, size_, volume_);
  if (to.byte_count() > kBufferBytes) fail(GL_OUT_OF_MEMORY, "an image in a display list must be smaller than 2 GiB");
  copy.bytes_ = ClientBytes(std::vector<uint8_t>(to.byte_count()));
  to.place_at(copy.bytes_.checked());
  if (format_.is_bitmap()) {
    unpack_bits(from, to.row(0).bytes);
    return copy;
  }
  for (int z = 0; z < size_.depth; ++z) {
    for (int y = 0; y < size_.height; ++y) {
      std::memcpy(to.row(y, z).bytes, from.row(y, z).bytes, size_t{1} * size_.width * (format_.pixel_bits / 8));
    }
  }
  return copy;
}

ClientPixels unpacked_rectangle(Context& context, GLsizei width, GLsizei height, GLenum format, GLenum type,
                                const void* pixels) {
  return {context.client.unpack, {width, height}, false, format, type, pixels};
}

ClientPixels unpacked_texels(Context& context, int dimensions, GLsizei width, GLsizei height, GLsizei depth,
                             GLenum format, GLenum type, const void* pixels) {
  const bool volume = dimensions == 3;
  const int limit = (volume ? kTexture3dSize : kMaxImageSize) + 2;
  return unpacked_up_to(context, limit, {width, height, depth}, volume, format, type, pixels);
}

ClientPixels unpacked_table(Context& context, int limit, GLsizei width, GLsizei height, GLenum format, GLenum type,
                            const void* pixels) {
  return unpacked_up_to(context, limit, {width, height}, false, format, type, pixels);
}

ClientBytes unpacked_blocks(Context& context, GLsizei size, const void* data) {
  const auto count = static_cast<size_t>(size);
  if (count > compressed_size(format::S3tc::Dxt5, kMaxImageSize, kMaxImageSize)) return {{}, nullptr, count};
  return {context.client.unpack, data, count};
}

}  // namespace pinhole::gl
