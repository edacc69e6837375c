#include "gl/state/get.h"

#include "gl/context.h"
#include "gl/state/hints.h"
#include "gl/vertex/array_state.h"
#include "os/output.h"
#include "simd/target.h"

namespace pinhole::gl {
namespace {

// Games that copy the string into a small buffer come with advice to set Mesa's variable.
std::string extension_string() {
  const Setting limit = Setting::named("MESA_EXTENSION_MAX_YEAR");
  const std::optional<int64_t> last_year = limit.as_count();
  if (!last_year && !limit.is_auto()) os::say("MESA_EXTENSION_MAX_YEAR=%s is not a year, and is ignored", limit.text());
  std::string names;
  for (const auto [name, year] : extensions()) {
    if (year <= last_year.value_or(year)) names.append(name).append(" ");
  }
  return names;
}

}  // namespace

void get(Context& context, GLenum pname, Answer out) {
  if (get_variable(context, pname, out) || get_array_parameter(context, pname, out)) return;
  if (const std::optional<bool> enabled = find_enabled(context, pname)) return out.put(*enabled);
  if (const GLenum* hint = find_hint(context.state, pname)) return out.put(*hint);
  require_enum(pname >= GL_PIXEL_MAP_I_TO_I_SIZE && pname <= GL_PIXEL_MAP_A_TO_A_SIZE,
               "pname is not a state variable of OpenGL 1.5 or of an extension that is offered");
  out.put(context.pixel_maps.size(pname - GL_PIXEL_MAP_I_TO_I_SIZE + GL_PIXEL_MAP_I_TO_I));
}

const GLubyte* get_string(Context& context, GLenum name) {
  const auto text = [&]() -> const char* {
    switch (name) {
      case GL_VENDOR: return "Pinhole";
      case GL_RENDERER: {
        static const auto* const renderer =
            new std::string(std::string("Pinhole (") + simd::chosen_target_name() + ")");
        return renderer->c_str();
      }
      case GL_VERSION:
        if (context.version == GlVersion()) return "1.5 Pinhole " PINHOLE_VERSION;
        return context.version == GlVersion{2, 0} ? "2.0 Pinhole " PINHOLE_VERSION : "2.1 Pinhole " PINHOLE_VERSION;
      case GL_EXTENSIONS: {
        static const auto* const names = new std::string(extension_string());
        return names->c_str();
      }
      case GL_SHADING_LANGUAGE_VERSION: return "";  // programs print it, or find that it holds no number
      default: bad_enum("name must be GL_VENDOR, GL_RENDERER, GL_VERSION or GL_EXTENSIONS");
    }
  };
  return reinterpret_cast<const GLubyte*>(text());
}

}  // namespace pinhole::gl
