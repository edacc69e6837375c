// The table of state variables, as glGet* and the attribute stack see it.
#include <map>

#include "support/canvas.h"
#include "support/catch.h"

namespace {

using Variables = std::map<GLenum, std::vector<float>>;

Variables all_variables() {
  Variables found;
  while (glGetError() != GL_NO_ERROR) continue;
  for (const GLenum first : {0x0B00, 0x8000}) {
    for (GLenum pname = first; pname < first + 0x1200; ++pname) {
      const std::vector<float> values = floats(pname, 16);
      if (glGetError() == GL_NO_ERROR) found[pname] = values;
    }
  }
  return found;
}

}  // namespace

TEST_CASE("Popping a group puts back its own variables, and no others") {
  const auto [group, pname] = GENERATE(table<GLbitfield, GLenum>({{GL_POINT_BIT, GL_POINT_SIZE},
                                                                  {GL_POLYGON_BIT, GL_POLYGON_MODE},
                                                                  {GL_FOG_BIT, GL_FOG_DENSITY},
                                                                  {GL_VIEWPORT_BIT, GL_DEPTH_RANGE},
                                                                  {GL_HINT_BIT, GL_FOG_HINT},
                                                                  {GL_SCISSOR_BIT, GL_SCISSOR_BOX},
                                                                  {GL_LIST_BIT, GL_LIST_BASE}}));
  const Canvas canvas;
  glPushAttrib(group);
  const Variables initial = all_variables();
  CHECK(initial.size() > 300);
  CHECK(initial.at(GL_DEBUG_GROUP_STACK_DEPTH)[0] == 1);
  glPointSize(2), glPolygonMode(GL_BACK, GL_LINE), glFogf(GL_FOG_DENSITY, 3), glDepthRange(0, 0.5);
  glHint(GL_FOG_HINT, GL_NICEST), glScissor(1, 2, 3, 4), glListBase(5);
  Variables expected = all_variables();
  CHECK(expected[pname] != initial.at(pname));
  glPopAttrib();
  expected[pname] = initial.at(pname);
  expected[GL_ATTRIB_STACK_DEPTH][0] = 0;
  CHECK((all_variables() == expected));
}
