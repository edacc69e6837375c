// Freezes what the geometry stage needs of the state, into the scene's arena.
#pragma once

#include "geometry/state.h"

namespace pinhole::gl {

struct Context;

bool points_vary_in_size(const Context& context);

// Drawing carries only what the fragments will use. Feedback and the raster position want everything.
raster::VertexLayout layout_for_drawing(const Context& context);
raster::VertexLayout layout_for_observing(const Context& context);

// Null if lighting is off.
const geometry::Lighting* freeze_lighting(Context& context);

const geometry::State& freeze_vertex_state(Context& context, const raster::VertexLayout& layout,
                                           const geometry::Lighting* lighting, bool observed);

}  // namespace pinhole::gl
