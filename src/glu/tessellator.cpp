// The tessellator object: its properties, and the calls that describe a polygon (GLU 1.3 section 5).
#include <new>
#include <utility>

#include "glu/polygon.h"

using namespace pinhole::glu;

class GLUtesselator {
 public:
  enum class Place { kOutside, kPolygon, kContour };

  TessSettings settings;
  double tolerance = 0;

  bool require(bool condition, GLenum error) const {
    if (!condition) settings.error(error, settings.user);
    return condition;
  }

  // Section 5.4: each call that is missing on the way to `place` is reported, and made up for.
  void expect(Place place) {
    if (!require(place_ != Place::kContour || place == Place::kContour, GLU_TESS_MISSING_END_CONTOUR)) end_contour();
    if (!require(place_ == Place::kOutside || place != Place::kOutside, GLU_TESS_MISSING_END_POLYGON)) take_polygon();
    if (!require(place_ != Place::kOutside || place == Place::kOutside, GLU_TESS_MISSING_BEGIN_POLYGON)) {
      begin_polygon(nullptr);
    }
    if (!require(place_ == Place::kContour || place != Place::kContour, GLU_TESS_MISSING_BEGIN_CONTOUR)) {
      begin_contour();
    }
  }

  void begin_polygon(void* user) {
    take_polygon();
    place_ = Place::kPolygon;
    settings.user = user;
    out_of_memory_ = false;
  }

  void begin_contour() { place_ = Place::kContour; }

  void add_vertex(pinhole::math::Vec3d position, void* vertex) {
    with_memory([&] {
      polygon_.positions.push_back(position);
      polygon_.vertices.push_back(vertex);
    });
  }

  void end_contour() {
    place_ = Place::kPolygon;
    with_memory([&] { polygon_.contour_ends.push_back(static_cast<int>(polygon_.positions.size())); });
  }

  void end_polygon() {
    const Polygon polygon = take_polygon();
    with_memory([&] { tessellate(polygon, settings); });
  }

 private:
  Polygon take_polygon() {
    place_ = Place::kOutside;
    return std::exchange(polygon_, {});
  }

  // Once memory has run out, the rest of the polygon is ignored.
  template <class Step>
  void with_memory(Step step) {
    try {
      if (!out_of_memory_) step();
    } catch (const std::bad_alloc&) {
      out_of_memory_ = true;
      settings.error(GLU_OUT_OF_MEMORY, settings.user);
    }
  }

  Place place_ = Place::kOutside;
  Polygon polygon_;
  bool out_of_memory_ = false;
};

using Place = GLUtesselator::Place;

GLUtesselator* gluNewTess() { return new (std::nothrow) GLUtesselator; }

void gluDeleteTess(GLUtesselator* tess) {
  if (tess) tess->expect(Place::kOutside);
  delete tess;
}

void gluTessCallback(GLUtesselator* tess, GLenum which, _GLUfuncptr callback) {
  if (!tess) return;
  TessSettings& settings = tess->settings;
  const bool takes_user = which >= GLU_TESS_BEGIN_DATA;
  switch (takes_user ? which - (GLU_TESS_BEGIN_DATA - GLU_TESS_BEGIN) : which) {
    case GLU_TESS_BEGIN: return settings.begin.set(callback, takes_user);
    case GLU_TESS_VERTEX: return settings.vertex.set(callback, takes_user);
    case GLU_TESS_END: return settings.end.set(callback, takes_user);
    case GLU_TESS_ERROR: return settings.error.set(callback, takes_user);
    case GLU_TESS_EDGE_FLAG: return settings.edge_flag.set(callback, takes_user);
    case GLU_TESS_COMBINE: return settings.combine.set(callback, takes_user);
    default: return settings.error(GLU_INVALID_ENUM, settings.user);
  }
}

void gluTessProperty(GLUtesselator* tess, GLenum which, GLdouble value) {
  if (!tess) return;
  if (which == GLU_TESS_WINDING_RULE) {
    const bool is_rule =
        value >= GLU_TESS_WINDING_ODD && value <= GLU_TESS_WINDING_ABS_GEQ_TWO && value == std::floor(value);
    if (tess->require(is_rule, GLU_INVALID_VALUE)) tess->settings.winding_rule = static_cast<GLenum>(value);
  } else if (which == GLU_TESS_TOLERANCE) {
    if (tess->require(value >= 0 && value <= 1, GLU_INVALID_VALUE)) tess->tolerance = value;
  } else if (tess->require(which == GLU_TESS_BOUNDARY_ONLY, GLU_INVALID_ENUM)) {
    tess->settings.boundary_only = value != 0;
  }
}

void gluGetTessProperty(GLUtesselator* tess, GLenum which, GLdouble* value) {
  if (!tess) return;
  if (which == GLU_TESS_WINDING_RULE) {
    *value = tess->settings.winding_rule;
  } else if (which == GLU_TESS_TOLERANCE) {
    *value = tess->tolerance;
  } else if (tess->require(which == GLU_TESS_BOUNDARY_ONLY, GLU_INVALID_ENUM)) {
    *value = tess->settings.boundary_only;
  }
}

void gluTessNormal(GLUtesselator* tess, GLdouble x, GLdouble y, GLdouble z) {
  if (tess) tess->settings.normal = {x, y, z};
}

void gluTessBeginPolygon(GLUtesselator* tess, GLvoid* user) {
  if (!tess) return;
  tess->expect(Place::kOutside);
  tess->begin_polygon(user);
}

void gluTessBeginContour(GLUtesselator* tess) {
  if (!tess) return;
  tess->expect(Place::kPolygon);
  tess->begin_contour();
}

void gluTessVertex(GLUtesselator* tess, GLdouble* xyz, GLvoid* vertex) {
  if (!tess) return;
  tess->expect(Place::kContour);
  const auto limit = [](double value) { return pinhole::math::clamp(value, -GLU_TESS_MAX_COORD, GLU_TESS_MAX_COORD); };
  const pinhole::math::Vec3d given{xyz[0], xyz[1], xyz[2]}, limited{limit(given.x), limit(given.y), limit(given.z)};
  tess->require(given == limited, GLU_TESS_COORD_TOO_LARGE);
  if (!std::isnan(given.x) && !std::isnan(given.y) && !std::isnan(given.z)) tess->add_vertex(limited, vertex);
}

void gluTessEndContour(GLUtesselator* tess) {
  if (!tess) return;
  tess->expect(Place::kContour);
  tess->end_contour();
}

void gluTessEndPolygon(GLUtesselator* tess) {
  if (!tess) return;
  tess->expect(Place::kPolygon);
  tess->end_polygon();
}

void gluBeginPolygon(GLUtesselator* tess) {
  gluTessBeginPolygon(tess, nullptr);
  gluTessBeginContour(tess);
}

void gluNextContour(GLUtesselator* tess, GLenum) {
  gluTessEndContour(tess);
  gluTessBeginContour(tess);
}

void gluEndPolygon(GLUtesselator* tess) {
  gluTessEndContour(tess);
  gluTessEndPolygon(tess);
}
