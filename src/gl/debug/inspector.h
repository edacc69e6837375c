// What the core tells the frame inspector, and lends it. The inspector is a library of its own, in src/inspect, which
// is loaded only under PINHOLE_INSPECT.
#pragma once

#include <span>
#include <string_view>

#include "geometry/kernels.h"
#include "gl/framebuffer/framebuffer.h"
#include "raster/render_target.h"

namespace pinhole::gl {

// Where the pipeline counts what becomes of one draw.
struct Probe {
  std::atomic<uint64_t> tallies[geometry::kTallyCount] = {};
  raster::Outcomes outcomes;
};

// A command that may change pixels.
struct DrawCall {
  enum Kind : uint8_t { Primitives, Pixels, Clear, DirectWrite };

  Kind kind;
  const char* name;     // null for a display list's mesh
  GLenum argument = 0;  // the mode of primitives, or a clear's buffers
  const raster::Clear* clear = nullptr;
};

// One for each context. No function throws, and none changes what is drawn.
class Inspector {
 public:
  enum class Group : uint8_t { List, Debug };
  enum class MatrixChange : uint8_t { Mode, Load, Multiply, Push, Pop };
  enum class Severity : uint8_t { Note, Warning, Error };

  virtual ~Inspector() = default;

  // These come in every frame, once the call has had its effect.
  virtual void note_transform(MatrixChange change, const char* call, std::span<const double> arguments) = 0;
  virtual void name_next_transform(std::string_view call, std::span<const double> arguments) = 0;
  virtual void note_message(Severity severity, std::string_view text) = 0;
  virtual void open_group(Group group, GLuint name, std::string_view label) = 0;
  virtual void close_group(Group group) = 0;
  // The picture has been finished, swapped or read. That may end a frame, and with it the process.
  virtual void note_finish(Role role) = 0;

  // False outside the inspected frame, and for a call that only carries on the draw before it.
  virtual bool starts_draw(const DrawCall& call) = 0;
  // Nothing waits to be drawn at either of these. The first sets `probe`.
  virtual void open_draw(const DrawCall& call) = 0;
  virtual void collect(DrawCall::Kind kind) = 0;
  // A part of the open draw, which is about to be drawn.
  virtual void see(const geometry::Draw& draw) = 0;

  Probe* probe = nullptr;
};

// The core exports only C, so the inspector is handed the functions that it needs.
struct InspectorServices {
  const char* version;
  size_t context_size;
  const geometry::Kernels* geometry;
  void (*read)(const raster::Buffer& buffer, math::Rect area, int layer, format::Pixel* to);
  raster::Target (*find_target)(Context& context, Role role);  // throws as a command does
  void (*get)(Context& context, GLenum pname, Answer answer);
  const char* (*enum_name)(GLenum value);

  struct TextureView {
    TextureParameters parameters;
    StoredImage base;
    std::shared_ptr<const void> snapshot;  // another whenever the texture changes; null if it is incomplete
    const char* why_incomplete;
  };
  TextureView (*view_texture)(Context& context, Texture& texture);
};

// Null, having said why, if there can be none.
using MakeInspector = Inspector* (*)(Context& context, const InspectorServices& services);

// Set in a build that has an inspector.
extern constinit MakeInspector load_inspector;

// Null unless PINHOLE_INSPECT is set.
std::unique_ptr<Inspector> make_inspector(Context& context);

// These are for a context that has an inspector. The first comes before a command draws, and the second after.
[[gnu::cold]] void begin_inspected(Context& context, const DrawCall& call);
[[gnu::cold]] void end_inspected(Context& context, DrawCall::Kind kind);

}  // namespace pinhole::gl
