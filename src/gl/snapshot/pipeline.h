// Where the state machine meets the renderer: state is frozen into snapshots when a draw first needs it.
#pragma once

#include "gl/framebuffer/surface.h"
#include "gl/snapshot/feedback_loop.h"
#include "gl/snapshot/waiting.h"
#include "render/scene.h"

namespace pinhole::gl {

struct Context;

// What has to be worked out again before the next draw.
enum Dirty : uint8_t {
  kDirtyNothing = 0,
  kDirtyVertex = 1,
  kDirtyLighting = 2,
  kDirtyFragment = 4,  // textures too
  kDirtyTarget = 8,
  kDirtyBoth = kDirtyVertex | kDirtyFragment,
  kDirtySnapshots = kDirtyVertex | kDirtyLighting | kDirtyFragment,
  kDirtyAll = kDirtySnapshots | kDirtyTarget,
};

// The first three are geometry::Topology's.
enum class FragmentSource : uint8_t { Points, Lines, Triangles, Bitmap, Colors, Depths, Count };

// The texture units that are enabled and complete.
struct Texturing {
  raster::TextureUnit* units = nullptr;
  uint8_t count = 0;
  bool samples_target = false;
};

struct Pipeline {
  int dirty = kDirtyAll;
  const geometry::State* vertex = nullptr;
  const geometry::Lighting* lighting = nullptr;
  const raster::State* fragment[static_cast<int>(FragmentSource::Count)] = {};
  Texturing texturing;
  std::vector<FeedbackCopy> feedback_copies;  // that the scene samples
  raster::VertexLayout layout;

  // Whose buffers the scene's target is. There is no surface if it is a framebuffer object's.
  std::shared_ptr<Surface> surface;
  GLenum draw_buffer = GL_NONE;
  uint32_t surface_version = 0;

  size_t given_up_before = 0;  // SharedObjects::bytes_given_up, when the scene began
  bool draws_to_front = false;
  bool shades = true;

  int stipple_position = 0;
  raster::PrimitiveList observed;  // for vertices that are looked at and not drawn
  render::Workers workers;
  std::unique_ptr<render::QueuedScene> last_frame;  // is made by the first swap that is queued
  render::Scene scene{workers, [this] { prepare_target(); }};

  // Recording is all that may overlap the last frame. Whatever reads or writes pixels must call this first.
  void finish_last_frame() const {
    if (last_frame) last_frame->finish();
  }

  // Makes the target's pixels ready to be drawn over.
  void prepare_target() const {
    finish_last_frame();
    if (surface) scene.target().color_count ? surface->copy_back() : surface->wait_until_drawn();
  }

  // After this no worker is doing anything for the context.
  void wait_for_workers() {
    finish_last_frame();
    workers.wait();
  }

  // Lets go of the target's memory, unless drawing waits for it.
  void release_target() {
    dirty = kDirtyAll;
    if (scene.has_work()) return;
    scene.set_target({});
    surface = nullptr;
  }
};

// Fails if the framebuffer is incomplete.
void require_drawable(Context& context);

// Freezes the groups of state that are dirty.
void refresh_snapshots(Context& context);

// Brings the target and the shared snapshots up to date, and makes room in the arena.
void prepare_to_draw(Context& context);

// After `prepare_to_draw`.
const raster::State& fragment_state(Context& context, FragmentSource source);

// A draw under the present state, of a mesh that has these attributes. The caller sets the mesh and submits it.
geometry::Draw& begin_draw(Context& context, geometry::Topology topology, geometry::AttributeSet attributes);
void submit(Context& context, const geometry::Draw& draw);
void submit(Context& context, geometry::Draw& draw, const geometry::ArrayDraw& arrays);

// Takes one point through the geometry stage, with the current attributes and every output. The observer sees it unless
// it is clipped. The draw, and its vertex in `observed`, last until the next command.
const geometry::Draw& observe_point(Context& context, const math::Vec4& position, geometry::Observer& observer);

}  // namespace pinhole::gl
