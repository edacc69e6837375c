// The library's version and extensions, and what each error means (GLU 1.3 sections 2 and 8).
#include <GL/glu.h>

#include <string_view>

namespace {

const GLubyte* bytes(const char* text) { return reinterpret_cast<const GLubyte*>(text); }

// From GLU_TESS_ERROR1.
constexpr const char* kTessErrors[] = {
    "gluTessBeginPolygon was not called",
    "gluTessBeginContour was not called",
    "gluTessEndPolygon was not called",
    "gluTessEndContour was not called",
    "a coordinate is too large, or not a number",
    "edges cross, and there is no combine callback to make the new vertex",
};

// From GLU_NURBS_ERROR1.
constexpr const char* kNurbsErrors[] = {
    "the order of a spline is out of range",
    "a spline needs at least twice as many knots as its order",
    "the knots leave a spline no range to be drawn over",
    "a knot is less than the one before it",
    "a knot is repeated more often than the order of its spline",
    "gluEndCurve was not called",
    "gluBeginCurve was not called",
    "a curve or surface has no map of vertices",
    "a piecewise linear curve can only trim",
    "the maps of a curve have no range in common",
    "the maps of a surface have no range in common",
    "gluEndTrim was not called before gluEndSurface",
    "gluBeginSurface was not called",
    "a trimming curve must be GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3",
    "gluBeginTrim was called outside a surface",
    "gluEndTrim was not called",
    "gluBeginTrim was not called",
    "a trimming loop is empty or not finite",
    "gluPwlCurve was called outside a trimming loop",
    "a piecewise linear curve is used twice",
    "a piecewise linear curve is mixed with spline curves",
    "a trimming type is used where it does not belong",
    "a spline curve is used twice",
    "a spline curve is mixed with piecewise linear curves",
    "a spline surface is used twice",
    "no such NURBS property, or no such value for it",
    "gluEndSurface was not called",
    "trimming loops cross or run the wrong way round",
    "trimming loops cross",
    "unassigned NURBS error",
    "a trimming loop has a gap",
    "a knot is not finite",
    "the number of points is negative",
    "a stride is negative",
    "no such type of map",
    "the pointer to knots or control points is null",
    "a piecewise linear curve repeats a point",
};
static_assert(std::size(kNurbsErrors) == GLU_NURBS_ERROR37 - GLU_NURBS_ERROR1 + 1);

const char* describe(GLenum error) {
  if (error - GLU_TESS_ERROR1 < std::size(kTessErrors)) return kTessErrors[error - GLU_TESS_ERROR1];
  if (error - GLU_NURBS_ERROR1 < std::size(kNurbsErrors)) return kNurbsErrors[error - GLU_NURBS_ERROR1];
  switch (error) {
    case GL_NO_ERROR: return "no error";
    case GL_INVALID_ENUM:
    case GLU_INVALID_ENUM: return "invalid enumerant";
    case GL_INVALID_VALUE:
    case GLU_INVALID_VALUE: return "invalid value";
    case GL_INVALID_OPERATION:
    case GLU_INVALID_OPERATION: return "invalid operation";
    case GL_OUT_OF_MEMORY:
    case GLU_OUT_OF_MEMORY: return "out of memory";
    case GL_STACK_OVERFLOW: return "stack overflow";
    case GL_STACK_UNDERFLOW: return "stack underflow";
    case GL_TABLE_TOO_LARGE: return "table too large";
    case GL_INVALID_FRAMEBUFFER_OPERATION: return "invalid framebuffer operation";
    case GLU_INCOMPATIBLE_GL_VERSION: return "this version of OpenGL is too old";
    default: return nullptr;
  }
}

}  // namespace

const GLubyte* gluErrorString(GLenum error) { return bytes(describe(error)); }

const GLubyte* gluGetString(GLenum name) {
  switch (name) {
    case GLU_VERSION: return bytes("1.3");
    case GLU_EXTENSIONS: return bytes("GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess");
    default: return nullptr;
  }
}

GLboolean gluCheckExtension(const GLubyte* name, const GLubyte* extensions) {
  if (!name || !*name || !extensions) return GL_FALSE;
  for (std::string_view rest = reinterpret_cast<const char*>(extensions); !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find(' '));
    if (word == reinterpret_cast<const char*>(name)) return GL_TRUE;
    rest.remove_prefix(word.size() + (word.size() < rest.size() ? 1 : 0));
  }
  return GL_FALSE;
}
