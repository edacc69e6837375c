// Chooses the images of a texture that a fragment samples: cube faces, levels of detail and anisotropic probes (OpenGL
// 1.5 sections 3.8.6 and 3.8.8).
#include "raster/kernel/stages.h"
#include "raster/kernel/texel.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

constexpr int kOneLevel = 256;  // levels of detail are fixed point

PINHOLE_INLINE TexCoords coordinates_at(const Block& block, int lane, int slot, bool with_r) {
  const Plane& plane = block.primitive->planes[slot];
  const Place place = Place::in_perspective(block, lane);
  TexCoords at = {place.value(plane, 0), place.value(plane, 1), with_r ? place.value(plane, 2) : splat(0.0f)};
  if (plane.at.w != 1 || plane.dx.w != 0 || plane.dy.w != 0) {
    const F32 scale = splat(1.0f) / place.value(plane, 3);
    at = {at.s * scale, at.t * scale, at.r * scale};
  }
  return at;
}

// The step to the next pixel of the quad: across for 1, up for 2.
template <int kLane>
PINHOLE_INLINE TexCoords step_in_quad(const TexCoords& at) {
  const auto step = [](F32 value) PINHOLE_LAMBDA { return hn::Broadcast<kLane>(value) - hn::Broadcast<0>(value); };
  return {step(at.s), step(at.t), step(at.r)};
}

// Table 3.19. Leaves the face's own coordinates in `at`, and makes the two steps lie in that face: a neighbour
// that is over its edge must not change the level of detail.
PINHOLE_INLINE I32 choose_face(TexCoords& at, TexCoords& across, TexCoords& up) {
  const F32 zero = splat(0.0f), half = splat(0.5f);
  const Mask z_leads = And(at_most(Abs(at.s), Abs(at.r)), at_most(Abs(at.t), Abs(at.r)));
  const Mask y_leads = AndNot(z_leads, at_most(Abs(at.s), Abs(at.t)));
  const auto leading = [&](const TexCoords& v)
                           PINHOLE_LAMBDA { return select(z_leads, v.r, select(y_leads, v.t, v.s)); };
  const F32 major = leading(at), scale = half / Abs(major);
  const Mask negative = less(major, zero);
  const TexCoords on_cube = {at.s * scale, at.t * scale, at.r * scale};
  const auto by_side = [&](F32 value) PINHOLE_LAMBDA { return select(negative, Neg(value), value); };
  const auto in_face = [&](const TexCoords& step) PINHOLE_LAMBDA {
    const F32 outward = by_side(leading(step)) * splat(2.0f);
    return TexCoords{(step.s - on_cube.s * outward) * scale, (step.t - on_cube.t * outward) * scale,
                     (step.r - on_cube.r * outward) * scale};
  };
  across = in_face(across);
  up = in_face(up);
  at.s = half + select(z_leads, by_side(on_cube.s), select(y_leads, on_cube.s, by_side(Neg(on_cube.r))));
  at.t = half + select(y_leads, by_side(on_cube.r), Neg(on_cube.t));
  return select(z_leads, splat(4), IfThenElseZero(y_leads, splat(2))) + IfThenElseZero(negative, splat(1));
}

// How much can be taken for granted of a texture.
enum class Kind : uint8_t { General, Plain, PlainRepeating };

template <Kind kKind, Filter kFilter>
PINHOLE_INLINE Color sample_image(const Texture& texture, int index, PlainImage image, const TexCoords& at) {
  Color color;
  if (kKind != Kind::General && sample_plain<kFilter, kKind == Kind::PlainRepeating>(texture, image, at, color))
    return color;
  return sample_general(texture, texture.images[index], kFilter, TexCoords(at));
}

template <Kind kKind>
class Sampler {
 public:
  PINHOLE_INLINE explicit Sampler(const TextureUnit& unit) : texture_(*unit.texture) {
    const format::Image& base = texture_.images[0];
    const auto inner = [&](int size) { return static_cast<float>(size - 2 * texture_.border); };
    const float width = inner(base.width);
    switch (texture_.shape) {
      case TextureShape::Line: size_ = {width, 0, 0}; break;
      case TextureShape::Plane: size_ = {width, inner(base.height), 0}; break;
      case TextureShape::Rectangle: size_ = {1, 1, 0}; break;
      case TextureShape::Volume: size_ = {width, inner(base.height), inner(base.layers)}; break;
      default: size_ = {width, width, width};
    }
    const auto fixed = [](float levels) { return static_cast<int>(math::clamp(levels, -64.0f, 64.0f) * kOneLevel); };
    bias_ = fixed(unit.lod_bias);
    min_lod_ = fixed(texture_.min_lod);
    max_lod_ = fixed(texture_.max_lod);
    const bool sharpens = texture_.magnify == Filter::Linear && texture_.minify == Filter::Nearest;
    magnify_up_to_ = sharpens && texture_.mip != MipFilter::None ? kOneLevel / 2 : 0;
  }

  PINHOLE_INLINE Color from_image(int image, Filter filter, const TexCoords& at) const {
    const PlainImage plain(texture_.images[image]);
    return filter == Filter::Linear ? sample_image<kKind, Filter::Linear>(texture_, image, plain, at)
                                    : sample_image<kKind, Filter::Nearest>(texture_, image, plain, at);
  }

  // The square of a step's length in texels, as the bits of a float. They order as the floats do, with NaN on top.
  PINHOLE_INLINE I32 squared_length(const TexCoords& step) const {
    const F32 u = step.s * splat(size_.x), v = step.t * splat(size_.y), w = step.r * splat(size_.z);
    F32 sum = u * u;
    if (size_.y != 0) sum = sum + v * v;
    if (size_.z != 0) sum = sum + w * w;
    return BitCast(kI32, Abs(sum));
  }

  // A float's bits are its logarithm, linear between powers of two.
  PINHOLE_INLINE I32 level_of_detail(I32 squared_length) const {
    return clamp(hn::ShiftRight<16>(squared_length - splat(127 << 23)) + splat(bias_), min_lod_, max_lod_);
  }

  // Lanes nearly always agree on their image. Where they don't, each choice among the `live` ones is sampled in turn.
  PINHOLE_INLINE Color at_level(const TexCoords& at, I32 face, I32 lod, uint32_t live) const {
    const bool blends_levels = texture_.mip == MipFilter::Linear;
    const int last = texture_.mip == MipFilter::None ? 0 : texture_.level_count - 1;
    const Mask minifies = lod > splat(magnify_up_to_);
    const I32 level =
        IfThenElseZero(minifies, Min(blends_levels ? lod : lod + splat(kOneLevel / 2 - 1), splat(last * kOneLevel)));
    const I32 choice = hn::ShiftRight<8>(level) | IfThenElseZero(minifies, splat(kMinifies)) | hn::ShiftLeft<8>(face);
    alignas(64) int32_t choices[kLanes];
    store(choice, choices);

    Color result = unpack(splat(0));
    while (live) {
      const int chosen = choices[std::countr_zero(live)], lower = chosen & (kMinifies - 1);
      const int image = (chosen >> 8) * texture_.level_count + lower;
      const Filter filter = chosen & kMinifies ? texture_.minify : texture_.magnify;
      Color color = from_image(image, filter, at);
      if (blends_levels && chosen & kMinifies && lower < last) {
        color = mix(color, from_image(image + 1, filter, at), weight_of(level));
      }
      const Mask served = choice == splat(chosen);
      result = select_color(served, color, result);
      live &= ~bits_of(served);
    }
    return result;
  }

 private:
  static constexpr int kMinifies = 0x80;

  const Texture& texture_;
  math::Vec3 size_;
  int bias_, min_lod_, max_lod_, magnify_up_to_;
};

// Gives each fragment the texel that `sample(coordinates, live lanes)` returns.
template <class Sample>
PINHOLE_INLINE void fill_texels(Fragments& fragments, const TextureUnit& unit, bool with_r, Sample sample) {
  BlockColors* const texels = fragments.texels[unit.index];
  const int slot = fragments.state->layout.texture[unit.index];
  for_each_vector(fragments, [&](const Block& block, int index, int lane) PINHOLE_LAMBDA {
    const uint32_t live = block.any_sample() >> lane & kAllLanes;
    if (kLanes < kBlockPixels && !live) return texels[index].set(lane, unpack(splat(0)));
    texels[index].set(lane, sample(coordinates_at(block, lane, slot, with_r), live));
  });
}

// When one image and one filter serve every level of detail.
template <Kind kKind, Filter kFilter>
void sample_one_image(Batch& batch, int place) {
  Fragments& fragments = fragments_of(batch);
  const TextureUnit& unit = fragments.state->units[place];
  const Texture& texture = *unit.texture;
  const PlainImage image(texture.images[0]);
  fill_texels(fragments, unit, kKind == Kind::General, [&](const TexCoords& at, uint32_t /*live*/) PINHOLE_LAMBDA {
    return sample_image<kKind, kFilter>(texture, 0, image, at);
  });
}

template <Kind kKind, bool kCube>
void sample_by_detail(Batch& batch, int place) {
  Fragments& fragments = fragments_of(batch);
  const TextureUnit& unit = fragments.state->units[place];
  const Sampler<kKind> sampler(unit);
  fill_texels(fragments, unit, kCube || kKind == Kind::General, [&](TexCoords at, uint32_t live) PINHOLE_LAMBDA {
    TexCoords across = step_in_quad<1>(at), up = step_in_quad<2>(at);
    const I32 face = kCube ? choose_face(at, across, up) : splat(0);
    const I32 longest = Max(sampler.squared_length(across), sampler.squared_length(up));
    return sampler.at_level(at, face, sampler.level_of_detail(longest), live);
  });
}

// EXT_texture_filter_anisotropic: the mean of probes along the footprint's longer side, from a finer level.
template <Kind kKind>
void sample_anisotropic(Batch& batch, int place) {
  Fragments& fragments = fragments_of(batch);
  const TextureUnit& unit = fragments.state->units[place];
  const Sampler<kKind> sampler(unit);
  const auto most = static_cast<float>(unit.texture->max_anisotropy);
  fill_texels(fragments, unit, kKind == Kind::General, [&](const TexCoords& at, uint32_t live) PINHOLE_LAMBDA {
    const TexCoords across = step_in_quad<1>(at), up = step_in_quad<2>(at);
    const I32 across_length = sampler.squared_length(across), up_length = sampler.squared_length(up);
    const Mask wide = across_length > up_length;
    const F32 longer = BitCast(kF32, Max(across_length, up_length));
    const F32 shorter = at_least(BitCast(kF32, Min(across_length, up_length)), splat(1.0f));
    const F32 probes = clamp(Floor(Sqrt(longer / shorter) + splat(0.5f)), 1.0f, most), share = splat(1.0f) / probes;
    const I32 lod = sampler.level_of_detail(BitCast(kI32, Abs(longer * share * share)));

    Color sum = unpack(splat(0));
    for (int i = 0; live; ++i) {
      const F32 along = (splat(static_cast<float>(i) + 0.5f) * share) - splat(0.5f);
      const TexCoords probe = {at.s + along * select(wide, across.s, up.s), at.t + along * select(wide, across.t, up.t),
                               at.r};
      sum = select_color(mask_of(live), add(sum, sampler.at_level(probe, splat(0), lod, live)), sum);
      live &= bits_of(less(splat(static_cast<float>(i + 1)), probes));
    }
    const I16 weight = twice(nearest_small(Min(share * splat(32768.0f), splat(32767.0f))));
    return Color{MulFixedPoint15(sum.rb, weight), MulFixedPoint15(sum.ga, weight)};
  });
}

template <Kind kKind>
auto sampling_stage(const Texture& texture) {
  if (texture.shape == TextureShape::Cube) return sample_by_detail<std::min(kKind, Kind::Plain), true>;
  if (texture.max_anisotropy > 1 && texture.shape == TextureShape::Plane && texture.mip != MipFilter::None) {
    return sample_anisotropic<kKind>;
  }
  if (texture.magnify != texture.minify || (texture.mip != MipFilter::None && texture.level_count > 1)) {
    return sample_by_detail<kKind, false>;
  }
  return texture.magnify == Filter::Linear ? sample_one_image<kKind, Filter::Linear>
                                           : sample_one_image<kKind, Filter::Nearest>;
}

}  // namespace

void add_sampling(const State& state, StageList& list) {
  for (int place = 0; place < state.unit_count; ++place) {
    const Texture& texture = *state.units[place].texture;
    const bool repeats = texture.wrap[0] == Wrap::Repeat && texture.wrap[1] == Wrap::Repeat;
    list.add(!is_plain(texture) ? sampling_stage<Kind::General>(texture)
             : repeats          ? sampling_stage<Kind::PlainRepeating>(texture)
                                : sampling_stage<Kind::Plain>(texture),
             place);
  }
}

PINHOLE_END_KERNEL
