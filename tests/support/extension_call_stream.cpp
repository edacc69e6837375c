#define GL_GLEXT_PROTOTYPES
#include "support/extension_call_stream.h"

#include <algorithm>
#include <array>

#include "support/stream_reader.h"

namespace {

class ExtensionPlayer : StreamReader {
 public:
  ExtensionPlayer(std::span<const uint8_t> bytes, Manners manners) : StreamReader(bytes, manners), manners_(manners) {}

  uint64_t play() {
    glGenVertexArrays(2, objects_ + 1);
    while (!bytes_.empty()) {
      const bool listed = below(8) == 0;
      if (listed) glNewList(9, GL_COMPILE);
      switch (below(12)) {
        case 0: pipeline(); break;
        case 1: toggle(); break;
        case 2: table(); break;
        case 3: filter(); break;
        case 4: modes(); break;
        case 5: texture(); break;
        case 6: pixels(); break;
        case 7: query(); break;
        default: ordinary_calls();
      }
      if (listed) glEndList(), glCallList(9);
    }
    return hash_;
  }

 private:
  // Enough for a table, a filter or a rectangle of any size that is asked for here and accepted, in any type.
  static constexpr size_t kMostBytes = size_t{16384} * 16;

  const void* given() { return given_.data() + below(256); }
  int table_width() { return goes_wild() ? whole(9) : 1 << below(9); }
  int side() { return goes_wild() ? -below(2) : 1 + below(40); }
  GLenum internal_format() {
    return pick({GL_RGBA, GL_RGB8, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_ALPHA, GL_INTENSITY});
  }
  GLenum format() { return pick({GL_RGBA, GL_BGRA, GL_RGB, GL_LUMINANCE}); }
  GLenum type() { return pick({GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT_8_8_8_8}); }
  GLenum filter_target() { return pick({GL_CONVOLUTION_2D, GL_SEPARABLE_2D, GL_CONVOLUTION_1D}); }
  GLenum table_target() {
    return pick({GL_TEXTURE_2D, GL_SHARED_TEXTURE_PALETTE_EXT, GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE,
                 GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_PROXY_COLOR_TABLE});
  }
  const float* reals(float low, float high) {
    for (float& number : numbers_) number = real(low, high);
    return numbers_.data();
  }

  void ordinary_calls() {
    const size_t count = std::min<size_t>(90, bytes_.size());
    play_calls(bytes_.first(count), manners_);
    bytes_ = bytes_.subspan(count);
  }

  void pipeline() {
    switch (below(7)) {
      case 0:
        Call{glClipControl, pick({GL_LOWER_LEFT, GL_UPPER_LEFT}), pick({GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE})};
        break;
      case 1:
        Call{glActiveStencilFaceEXT, pick({GL_FRONT, GL_BACK})};
        Call{glStencilOp, GL_KEEP, pick({GL_INCR, GL_DECR_WRAP}), pick({GL_INVERT, GL_INCR_WRAP, GL_DECR})};
        break;
      case 2:
        Call{glFogi, GL_FOG_DISTANCE_MODE_NV, pick({GL_EYE_RADIAL_NV, GL_EYE_PLANE, GL_EYE_PLANE_ABSOLUTE_NV})};
        break;
      case 3: Call{glPolygonOffsetEXT, real(), real(-0.1f, 0.1f)}; break;
      case 4:
        Call{glBindVertexArray, objects_[below(3)]};
        below(2) ? glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT) : glPopClientAttrib();
        if (below(8) == 0) glDeleteVertexArrays(1, objects_ + 2), glGenVertexArrays(1, objects_ + 2);
        break;
      default:
        Call{glTexEnvi, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, pick({GL_COMBINE, GL_COMBINE4_NV})};
        Call{glTexEnvi, GL_TEXTURE_ENV, pick({GL_COMBINE_RGB, GL_COMBINE_ALPHA}),
             pick({GL_ADD, GL_ADD_SIGNED, GL_MODULATE_ADD_ATI, GL_MODULATE_SIGNED_ADD_ATI, GL_MODULATE_SUBTRACT_ATI})};
        Call{glTexEnvi, GL_TEXTURE_ENV, GL_SRC0_RGB + below(4), pick({GL_ZERO, GL_ONE, GL_TEXTURE1, GL_PRIMARY_COLOR})};
    }
  }

  void toggle() {
    for (int i = 0; i < 3; ++i) {
      const GLenum capability = pick({GL_DEPTH_CLAMP, GL_DEPTH_TEST, GL_STENCIL_TEST_TWO_SIDE_EXT, GL_STENCIL_TEST,
                                      GL_FOG, GL_SHARED_TEXTURE_PALETTE_EXT, GL_COLOR_TABLE,
                                      GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE,
                                      GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_SEPARABLE_2D, GL_HISTOGRAM, GL_MINMAX});
      below(4) ? glEnable(capability) : glDisable(capability);
    }
  }

  void table() {
    switch (below(8)) {
      case 0: Call{glColorSubTable, table_target(), whole(4), whole(4), format(), type(), given()}; break;
      case 1: Call{glCopyColorTable, table_target(), internal_format(), whole(99), whole(99), table_width()}; break;
      case 2: Call{glCopyColorSubTable, table_target(), whole(4), whole(99), whole(99), whole(4)}; break;
      case 3:
        Call{glHistogram, pick({GL_HISTOGRAM, GL_HISTOGRAM, GL_PROXY_HISTOGRAM}), table_width(), internal_format(),
             below(8) == 0};
        break;
      case 4: Call{glMinmax, pick({GL_MINMAX}), internal_format(), below(8) == 0}; break;
      default: Call{glColorTable, table_target(), internal_format(), table_width(), format(), type(), given()};
    }
  }

  void filter() {
    Call{glConvolutionParameterfv, filter_target(),
         pick({GL_CONVOLUTION_FILTER_SCALE, GL_CONVOLUTION_FILTER_BIAS, GL_CONVOLUTION_BORDER_COLOR}), reals(0, 0.4f)};
    Call{glConvolutionParameteri, filter_target(), GL_CONVOLUTION_BORDER_MODE,
         pick({GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER})};
    const GLenum kept_as = internal_format();
    const int width = whole(5), height = whole(5);
    switch (below(5)) {
      case 0: Call{glConvolutionFilter1D, GL_CONVOLUTION_1D, kept_as, width, format(), type(), given()}; break;
      case 1: Call{glConvolutionFilter2D, GL_CONVOLUTION_2D, kept_as, width, height, format(), type(), given()}; break;
      case 2: Call{glCopyConvolutionFilter1D, GL_CONVOLUTION_1D, kept_as, whole(99), whole(99), width}; break;
      case 3: Call{glCopyConvolutionFilter2D, GL_CONVOLUTION_2D, kept_as, whole(99), whole(99), width, height}; break;
      default: Call{glSeparableFilter2D, GL_SEPARABLE_2D, kept_as, width, height, format(), type(), given(), given()};
    }
  }

  void modes() {
    switch (below(4)) {
      case 0:
        Call{glColorTableParameterfv, table_target(), pick({GL_COLOR_TABLE_SCALE, GL_COLOR_TABLE_BIAS}), reals(0, 1)};
        break;
      case 1:
        Call{glPixelTransferf, pick({GL_POST_CONVOLUTION_RED_SCALE, GL_POST_COLOR_MATRIX_RED_SCALE}) + below(8),
             real(0, 1)};
        break;
      case 2: below(2) ? glResetHistogram(GL_HISTOGRAM) : glResetMinmax(GL_MINMAX); break;
      default:
        glMatrixMode(GL_COLOR);
        Call{glRotatef, real(-60, 60), real(), real(), real()};
        glMatrixMode(GL_MODELVIEW);
    }
  }

  void texture() {
    const bool paletted = below(2);
    const GLenum kept_as = paletted ? GL_COLOR_INDEX1_EXT + below(6)
                                    : pick({GL_SRGB8_ALPHA8, GL_SLUMINANCE, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT});
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    Call{glTexImage2D, GL_TEXTURE_2D, 0, kept_as, side(), side(), below(8) == 0, paletted ? GL_COLOR_INDEX : format(),
         type(),       given()};
    if (paletted && below(4))
      Call{glColorTable, GL_TEXTURE_2D, internal_format(), table_width(), format(), type(), given()};
    glEnable(GL_TEXTURE_2D);
  }

  void pixels() {
    Call{glWindowPos2i, whole(150), whole(120)};
    switch (below(4)) {
      case 0: Call{glCopyPixels, whole(150), whole(120), whole(99), whole(99), GL_COLOR}; break;
      case 1:
        Call{glCopyTexSubImage2D, GL_TEXTURE_2D, 0, whole(3), whole(3), whole(99), whole(99), whole(9), whole(9)};
        break;
      default: Call{glDrawPixels, side(), side(), format(), type(), given()};
    }
  }

  void query() {
    std::ranges::fill(answer_, 0);
    void* const to = answer_.data();
    auto* const floats = static_cast<float*>(to);
    const GLenum order = format(), element = below(2) ? GL_FLOAT : type();
    switch (below(9)) {
      case 0: Call{glGetColorTable, table_target(), order, element, to}; break;
      case 1: Call{glGetConvolutionFilter, filter_target(), order, element, to}; break;
      case 2: Call{glGetSeparableFilter, filter_target(), order, element, to, floats + 256, nullptr}; break;
      case 3: Call{glGetHistogram, GL_HISTOGRAM, below(2), order, element, to}; break;
      case 4: Call{glGetMinmax, GL_MINMAX, below(2), order, element, to}; break;
      case 5:
        Call{glGetColorTableParameterfv, table_target(), GL_COLOR_TABLE_SCALE + below(10), floats};
        Call{glGetConvolutionParameterfv, filter_target(), GL_CONVOLUTION_BORDER_MODE + below(9), floats + 4};
        Call{glGetHistogramParameterfv, GL_HISTOGRAM, GL_HISTOGRAM_WIDTH + below(8), floats + 8};
        Call{glGetMinmaxParameterfv, GL_MINMAX, GL_MINMAX_FORMAT + below(2), floats + 12};
        break;
      default: Call{glReadPixels, whole(150), whole(120), side(), side(), order, element, to};
    }
    // Only wild calls read more than this.
    for (const uint64_t word : std::span(answer_).first(4096))
      hash_ = (hash_ ^ hash_ >> 31 ^ word) * 0x9E3779B97F4A7C15;
  }

  const Manners manners_;
  GLuint objects_[3] = {};
  std::array<float, 4> numbers_ = {};
  std::vector<uint64_t> answer_ = std::vector<uint64_t>(kMostBytes / sizeof(uint64_t));
  uint64_t hash_ = 0;
  static const std::vector<uint8_t> given_;
};

const std::vector<uint8_t> ExtensionPlayer::given_ = seeded_bytes(2, kMostBytes + 256);

}  // namespace

uint64_t play_extension_calls(std::span<const uint8_t> bytes, Manners manners) {
  return ExtensionPlayer(bytes, manners).play();
}
