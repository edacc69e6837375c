// An OpenGL context: all its state, and the few steps that every command shares.
#pragma once

#include <GL/pinhole.h>

#include <memory>
#include <optional>
#include <vector>

#include "gl/debug/debug_output.h"
#include "gl/debug/diagnosis.h"
#include "gl/debug/error_report.h"
#include "gl/debug/inspector.h"
#include "gl/debug/shortcut_setting.h"
#include "gl/framebuffer/framebuffer.h"
#include "gl/framebuffer/occlusion_query.h"
#include "gl/framebuffer/surface.h"
#include "gl/framebuffer/window_size.h"
#include "gl/imaging/imaging.h"
#include "gl/list/display_list.h"
#include "gl/pixel/maps.h"
#include "gl/snapshot/pipeline.h"
#include "gl/state/attribute_stack.h"
#include "gl/state/state.h"
#include "gl/texture/texture.h"
#include "gl/transform/matrices.h"
#include "gl/transform/selection_and_feedback.h"
#include "gl/vertex/array_object.h"
#include "gl/vertex/buffer_object.h"
#include "gl/vertex/evaluator.h"
#include "gl/vertex/vertex_batch.h"
#include "os/version_setting.h"

namespace pinhole::gl {

struct SharedObjects {
  NameTable<Texture> textures;
  NameTable<Buffer> buffers;
  NameTable<Renderbuffer> renderbuffers;
  NameTable<DisplayList> lists;
  // The total size of what objects have let go of while a scene still kept it alive. It counts towards the cap of
  // every context in the share group. Textures add to it as they are destroyed, perhaps after the group.
  const std::shared_ptr<std::atomic<size_t>> bytes_given_up = std::make_shared<std::atomic<size_t>>(0);
};

struct Context {
  Context(const PinholeConfig& config, std::shared_ptr<SharedObjects> shared);
  ~Context();

  // glVertex and glColor look at one of these and then do their work; `update_fast_paths` shuts them when it is not so
  // simple.
  uint32_t fast_vertex_limit = 0;              // a vertex can simply be added while the batch has fewer
  geometry::AttributeSet fast_attributes = 0;  // these can simply be stored
  VertexBatch batch;

  PinholeConfig config;                                    // its `double_buffer` follows the draw surface
  const bool made_for_two_buffers = config.double_buffer;  // so GL_BACK is valid on any surface
  const raster::Shortcuts enabled_shortcuts = shortcuts_of_environment();
  const GlVersion version = GlVersion::claimed();  // unless it is OpenGL ES
  bool es = false;                                 // OpenGL ES 1.1
  State state;
  ClientState client;
  ArrayObjects array_objects;
  Matrices matrices;
  AttributeStacks attribute_stacks;
  PixelMaps pixel_maps;
  ImagingTables imaging;
  EvaluatorMaps evaluator_maps;
  ContextTextures textures;
  FramebufferBindings framebuffers;
  OcclusionQueries queries;
  ListState lists;
  GLenum render_mode = GL_RENDER;
  Selection selection;
  Feedback feedback;
  GLenum error = GL_NO_ERROR;
  DebugOutput debug;
  std::unique_ptr<Diagnosis> diagnosis;  // only while it is wanted
  std::unique_ptr<Inspector> inspector;  // likewise

  std::shared_ptr<SharedObjects> shared;
  std::shared_ptr<Surface> draw_surface, read_surface;  // may be null
  bool front_needs_showing = false;
  std::optional<OpeningClear> opening_clear;

  Pipeline pipeline;  // last, so that its threads end before what they read

  void update_fast_paths() {
    fast_vertex_limit = batch.is_open() && !lists.recorder ? VertexBatch::kCapacity : 0;
    fast_attributes = lists.recorder ? 0 : batch.varying() & ~geometry::kMaterialAttributes;
  }

  // Counting must see every primitive and fragment, so it turns all the shortcuts off.
  raster::Shortcuts shortcuts() const { return diagnosis || probe() ? 0 : enabled_shortcuts; }

  // Null except in the frame that is inspected.
  Probe* probe() const { return inspector ? inspector->probe : nullptr; }

  void require_outside_primitive() const { require_operation(!batch.is_open(), kInsidePrimitive.rule); }

  // Sends on the vertices that wait in the batch.
  void flush_vertices() {
    if (!batch.empty()) submit_batch();
  }

  // Call before changing state that draws depend on: vertices that wait are sent on under the old state.
  void will_change(int dirty) {
    flush_vertices();
    pipeline.dirty |= dirty;
  }

  // A setter that changes nothing costs nothing.
  template <class T>
  void change(T& field, const std::type_identity_t<T>& value, int dirty) {
    if (field == value) return;
    will_change(dirty);
    field = value;
  }

  // Draws all that waits, the vertices in the batch too.
  void finish();

 private:
  void submit_batch();
};

// glFlush and glFinish; and what both of them do, as does the release of a context.
void flush(Context& context);
void finish_command(Context& context);
void finish(Context& context);

// The calls of glFinish that this thread has made.
unsigned long& finish_count();

}  // namespace pinhole::gl
