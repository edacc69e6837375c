// The functions of GL/osmesa.h.
#include <new>
#include <string_view>

#include "platform/attributes.h"
#include "platform/osmesa/context.h"

using pinhole::platform::Attributes;
using pinhole::platform::osmesa::Buffer;
using pinhole::platform::osmesa::Context;

namespace {

Context* from_handle(OSMesaContext context) { return reinterpret_cast<Context*>(context); }
OSMesaContext to_handle(Context* context) { return reinterpret_cast<OSMesaContext>(context); }

// OSMesa reports through glGetError. These calls have no effect but their error.
void raise_invalid_enum() { glPixelStorei(GL_NONE, 0); }
void raise_invalid_value() { glPixelStorei(GL_PACK_ROW_LENGTH, -1); }

template <typename Value>
void store(Value* out, Value value) {
  if (out) *out = value;
}

// Fills the results that OSMesaGetColorBuffer and OSMesaGetDepthBuffer share: all zeros if there are no pixels.
GLboolean describe(const Context* context, void* pixels, GLint detail, GLint* width, GLint* height, GLint* detail_out,
                   void** buffer) {
  store(width, pixels ? context->buffer().width : 0);
  store(height, pixels ? context->buffer().height : 0);
  store(detail_out, pixels ? detail : 0);
  store(buffer, pixels);
  return pixels != nullptr;
}

}  // namespace

OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext share) {
  return to_handle(Context::create(format, 24, 8, 0, from_handle(share)));
}

OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depth_bits, GLint stencil_bits, GLint accum_bits,
                                     OSMesaContext share) {
  if (depth_bits < 0 || stencil_bits < 0 || accum_bits < 0) return nullptr;
  return to_handle(Context::create(format, depth_bits, stencil_bits, accum_bits, from_handle(share)));
}

OSMesaContext OSMesaCreateContextAttribs(const int* attributes, OSMesaContext share) try {
  const Attributes asked(attributes, 0);
  const bool offered = asked.only({OSMESA_FORMAT, OSMESA_DEPTH_BITS, OSMESA_STENCIL_BITS, OSMESA_ACCUM_BITS,
                                   OSMESA_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION, OSMESA_CONTEXT_MINOR_VERSION}) &&
                       asked.get(OSMESA_PROFILE, OSMESA_COMPAT_PROFILE) == OSMESA_COMPAT_PROFILE &&
                       pinhole::platform::version_offered(asked.get(OSMESA_CONTEXT_MAJOR_VERSION, 1),
                                                          asked.get(OSMESA_CONTEXT_MINOR_VERSION));
  if (!offered) return nullptr;
  return OSMesaCreateContextExt(asked.get(OSMESA_FORMAT, OSMESA_RGBA), asked.get(OSMESA_DEPTH_BITS),
                                asked.get(OSMESA_STENCIL_BITS), asked.get(OSMESA_ACCUM_BITS), share);
} catch (const std::bad_alloc&) {
  return nullptr;
}

void OSMesaDestroyContext(OSMesaContext context) { delete from_handle(context); }

GLboolean OSMesaMakeCurrent(OSMesaContext handle, void* buffer, GLenum type, GLsizei width, GLsizei height) {
  Context* context = from_handle(handle);
  if (!context) return !buffer && (!Context::current() || pinholeMakeCurrent(nullptr, nullptr, nullptr));
  return context->make_current({buffer, type, width, height, context->buffer().row_length, context->buffer().y_up});
}

OSMesaContext OSMesaGetCurrentContext() { return to_handle(Context::current()); }

void OSMesaPixelStore(GLint name, GLint value) {
  Context* context = Context::current();
  if (!context) return;
  Buffer buffer = context->buffer();
  if (name == OSMESA_Y_UP) {
    buffer.y_up = value != 0;
  } else if (name == OSMESA_ROW_LENGTH) {
    if (value < 0) return raise_invalid_value();
    buffer.row_length = value;
  } else {
    return raise_invalid_enum();
  }
  context->make_current(buffer);
}

void OSMesaGetIntegerv(GLint name, GLint* value) {
  if (name == OSMESA_MAX_WIDTH || name == OSMESA_MAX_HEIGHT) return store(value, PINHOLE_MAX_SIZE);
  const Context* context = Context::current();
  if (!context) return;
  const Buffer& buffer = context->buffer();
  switch (name) {
    case OSMESA_WIDTH: return store(value, buffer.width);
    case OSMESA_HEIGHT: return store(value, buffer.height);
    case OSMESA_FORMAT: return store<GLint>(value, context->format());
    case OSMESA_TYPE: return store<GLint>(value, buffer.type);
    case OSMESA_ROW_LENGTH: return store(value, buffer.row_length);
    case OSMESA_Y_UP: return store<GLint>(value, buffer.y_up);
    default: return raise_invalid_enum();
  }
}

GLboolean OSMesaGetColorBuffer(OSMesaContext handle, GLint* width, GLint* height, GLint* format, void** buffer) {
  const Context* context = from_handle(handle);
  if (!context) return describe(nullptr, nullptr, 0, width, height, format, buffer);
  if (context == Context::current()) glFinish();
  return describe(context, context->buffer().pixels, context->format(), width, height, format, buffer);
}

GLboolean OSMesaGetDepthBuffer(OSMesaContext handle, GLint* width, GLint* height, GLint* bytes_per_value,
                               void** buffer) {
  Context* context = from_handle(handle);
  if (!context) return describe(nullptr, nullptr, 0, width, height, bytes_per_value, buffer);
  return describe(context, context->read_depth(), context->depth_bytes(), width, height, bytes_per_value, buffer);
}

void OSMesaColorClamp(GLboolean) {}
void OSMesaPostprocess(OSMesaContext, const char*, unsigned) {}

OSMESAproc OSMesaGetProcAddress(const char* name) {
  if (!name) return nullptr;
#define PINHOLE_OFFER(function) \
  if (name == std::string_view(#function)) return reinterpret_cast<OSMESAproc>(function)
  PINHOLE_OFFER(OSMesaColorClamp);
  PINHOLE_OFFER(OSMesaCreateContext);
  PINHOLE_OFFER(OSMesaCreateContextAttribs);
  PINHOLE_OFFER(OSMesaCreateContextExt);
  PINHOLE_OFFER(OSMesaDestroyContext);
  PINHOLE_OFFER(OSMesaGetColorBuffer);
  PINHOLE_OFFER(OSMesaGetCurrentContext);
  PINHOLE_OFFER(OSMesaGetDepthBuffer);
  PINHOLE_OFFER(OSMesaGetIntegerv);
  PINHOLE_OFFER(OSMesaGetProcAddress);
  PINHOLE_OFFER(OSMesaMakeCurrent);
  PINHOLE_OFFER(OSMesaPixelStore);
  PINHOLE_OFFER(OSMesaPostprocess);
#undef PINHOLE_OFFER
  return pinholeGetProcAddress(name);
}
