// An OpenGL context: all its state, and the few steps that every command shares.
#pragma once

#include <GL/pinhole.h>

#include <memory>
#include <vector>

#include "gl/attribute_stack.h"
#include "gl/buffer.h"
#include "gl/debug_output.h"
#include "gl/diagnosis.h"
#include "gl/display_list.h"
#include "gl/error_report.h"
#include "gl/evaluator.h"
#include "gl/feedback.h"
#include "gl/framebuffer.h"
#include "gl/matrices.h"
#include "gl/occlusion_query.h"
#include "gl/pipeline.h"
#include "gl/pixel_map.h"
#include "gl/state.h"
#include "gl/surface.h"
#include "gl/texture.h"
#include "gl/vertex_batch.h"

namespace pinhole::gl {

struct SharedObjects {
  NameTable<Texture> textures;
  NameTable<Buffer> buffers;
  NameTable<Renderbuffer> renderbuffers;
  NameTable<DisplayList> lists;
};

struct Context {
  Context(const PinholeConfig& config, std::shared_ptr<SharedObjects> shared);
  ~Context();

  // glVertex and glColor look at one of these and then do their work; `open_gates` shuts them when it is not so simple.
  uint32_t vertex_gate = 0;                   // a vertex can be added while the batch has fewer
  geometry::AttributeSet attribute_gate = 0;  // these can simply be stored
  VertexBatch batch;

  PinholeConfig config;
  State state;
  ClientState client;
  Matrices matrices;
  AttributeStacks attribute_stacks;
  PixelMaps pixel_maps;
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

  std::shared_ptr<SharedObjects> shared;
  std::shared_ptr<Surface> draw_surface, read_surface;  // may be null
  bool front_needs_showing = false;

  Pipeline pipeline;  // last, so that its threads end before what they read

  void open_gates() {
    vertex_gate = batch.is_open() && !lists.recorder ? VertexBatch::kCapacity : 0;
    attribute_gate = lists.recorder ? 0 : batch.varying() & ~geometry::kMaterialAttributes;
  }

  void require_outside_primitive() const { require_operation(!batch.is_open(), kInsidePrimitive.rule); }

  // Sends on the vertices that wait in the batch.
  void flush_vertices() {
    if (!batch.empty()) submit_batch();
  }

  // Call before changing state that draws depend on: vertices that wait are sent on under the old state.
  void will_change(int stale) {
    flush_vertices();
    pipeline.stale |= stale;
  }

  // A setter that changes nothing costs nothing.
  template <class T>
  void change(T& field, const std::type_identity_t<T>& value, int stale) {
    if (field == value) return;
    will_change(stale);
    field = value;
  }

  // Draws all that waits. Afterwards images can be read and written directly.
  void finish();

  // Whether draws that wait will write to this image.
  bool is_drawing_into(const format::Image& image) const;

  // Counts memory that only waiting draws keep alive towards their cap.
  void charge_to_frame(size_t bytes) { pipeline.renderer.charge(bytes); }

 private:
  void submit_batch();
};

// glFlush and glFinish.
void flush(Context& context);
void finish(Context& context);

}  // namespace pinhole::gl
