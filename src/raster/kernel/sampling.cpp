// Chooses the images of a texture that a fragment samples: cube faces, levels of detail and anisotropic probes (OpenGL
// 1.5 sections 3.8.6 and 3.8.8).
#include "raster/kernel/footprints.h"
#include "raster/kernel/stages.h"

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

// Finds a texture's levels of detail.
class Detail {
 public:
  PINHOLE_INLINE explicit Detail(const TextureUnit& unit) : texture_(*unit.texture) {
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

  // The level to sample, with the share of the next below it; -1 to magnify.
  PINHOLE_INLINE I32 level_for(I32 lod) const {
    const int last = texture_.mip == MipFilter::None ? 0 : texture_.level_count - 1;
    const I32 level = texture_.mip == MipFilter::Linear ? lod : (lod + splat(kOneLevel / 2 - 1)) & splat(-kOneLevel);
    return select(lod > splat(magnify_up_to_), Min(level, splat(last * kOneLevel)), splat(-1));
  }

 private:
  const Texture& texture_;
  math::Vec3 size_;
  int bias_, min_lod_, max_lod_, magnify_up_to_;
};

// What a vector of fragments asks of a texture.
struct Lookup {
  TexCoords at;
  I32 level, face;

  // Lanes with the same choice sample the same images in the same way.
  PINHOLE_INLINE I32 choices() const { return hn::ShiftRight<8>(level) + hn::ShiftLeft<8>(face); }
};

struct Choice {
  int image;
  Filter filter;
  bool mixes_with_next;

  PINHOLE_INLINE static Choice of(const Texture& texture, const Lookup& lookup, int lane) {
    const int level = reinterpret_cast<const Lane*>(&lookup.level)[lane] >> 8,
              face = reinterpret_cast<const Lane*>(&lookup.face)[lane];
    if (level < 0) return {face * texture.level_count, texture.magnify, false};
    return {face * texture.level_count + level, texture.minify,
            texture.mip == MipFilter::Linear && level + 1 < texture.level_count};
  }

 private:
  using Lane [[gnu::may_alias]] = int32_t;
};

PINHOLE_INLINE uint32_t lanes_choosing_as(const Lookup& lookup, int lane) {
  alignas(64) int32_t choices[kLanes];
  store(lookup.choices(), choices);
  return bits_of(lookup.choices() == splat(choices[lane]));
}

// Any texture. Each choice among the `live` lanes is sampled in turn.
[[gnu::noinline]] Color look_up(const Texture& texture, const Lookup& lookup, uint32_t live) {
  Color result = unpack(splat(0));
  while (live) {
    const auto [image, filter, mixes_with_next] = Choice::of(texture, lookup, std::countr_zero(live));
    Color color = sample_general(texture, texture.images[image], filter, lookup.at);
    if (mixes_with_next)
      color =
          mix(color, sample_general(texture, texture.images[image + 1], filter, lookup.at), weight_of(lookup.level));
    const uint32_t served = lanes_choosing_as(lookup, std::countr_zero(live));
    result = select_color(mask_of(served), color, result);
    live &= ~served;
  }
  return result;
}

// How much can be taken for granted of a texture.
enum class Kind : uint8_t { General, Plain, PlainRepeating };

// Serves lookups into one unit's texels, the quick way where it can.
template <Kind kKind>
class Sampler {
  using Quick = Footprints<kKind == Kind::PlainRepeating>;

 public:
  using Room = Footprint[Quick::kRoom];

  PINHOLE_INLINE Sampler(const Texture& texture, Room& room) : texture_(texture), quick_(texture, room) {}

  template <Filter kFilter>
  PINHOLE_INLINE void from_base(const TexCoords& at, BlockColors& result, int lane) {
    quick_.make_room();
    if (kKind != Kind::General && quick_.template add<kFilter>(base_, at, result, lane)) return;
    result.set(lane, sample_general(texture_, base_, kFilter, TexCoords(at)));
  }

  // Lanes nearly always agree on their images. Where they don't, each choice is mixed in where it applies.
  PINHOLE_INLINE void from_levels(const Lookup& lookup, uint32_t live, BlockColors& result, int lane) {
    if (kKind == Kind::General) return result.set(lane, look_up(texture_, lookup, live));
    for (uint32_t left = live; left;) {
      const Choice choice = Choice::of(texture_, lookup, std::countr_zero(left));
      const uint32_t served = lanes_choosing_as(lookup, std::countr_zero(left));
      quick_.make_room();
      if (!add(choice.image, choice.filter, lookup.at, result, lane)) return start_over(lookup, live, result, lane);
      if (left != live) quick_.mix_in_last(halves(IfThenElseZero(mask_of(served), lanes(splat16(kAll)))));
      if (choice.mixes_with_next) {
        if (!add(choice.image + 1, choice.filter, lookup.at, result, lane))
          return start_over(lookup, live, result, lane);
        quick_.mix_in_last(halves(IfThenElseZero(mask_of(served), lanes(weight_of(lookup.level)))));
      }
      left &= ~served;
    }
  }

  PINHOLE_INLINE void finish() { quick_.finish(); }

 private:
  static constexpr int16_t kAll = 32767;  // as a weight, near enough to 1 to give 8-bit values exactly

  PINHOLE_INLINE bool add(int image, Filter filter, const TexCoords& at, BlockColors& result, int lane) {
    return filter == Filter::Linear ? quick_.template add<Filter::Linear>(texture_.images[image], at, result, lane)
                                    : quick_.template add<Filter::Nearest>(texture_.images[image], at, result, lane);
  }

  PINHOLE_INLINE void start_over(const Lookup& lookup, uint32_t live, BlockColors& result, int lane) {
    quick_.finish();
    result.set(lane, look_up(texture_, lookup, live));
  }

  const Texture& texture_;
  const format::Image& base_ = texture_.images[0];
  Quick quick_;
};

// Makes `prepare(coordinates)` for some vectors, and then has `serve(lookup, live lanes, texels, lane)` answer them.
// The two are apart for the reason that footprints.h gives.
template <class Prepare, class Serve>
PINHOLE_INLINE void fill_texels(Fragments& fragments, const TextureUnit& unit, bool with_r, Prepare prepare,
                                Serve serve) {
  constexpr int kAtOnce = 16, kParts = kBlockPixels / kLanes;
  BlockColors* const texels = fragments.texels[unit.index];
  const int slot = fragments.state->layout.texture[unit.index];
  decltype(prepare(TexCoords())) lookups[kAtOnce * kParts];
  for (int first = 0, count = fragments.count; first < count; first += kAtOnce) {
    const int vectors = std::min(kAtOnce, count - first) * kParts;
    for (int i = 0; i < vectors; ++i) {
      lookups[i] = prepare(coordinates_at(fragments.blocks[first + i / kParts], i % kParts * kLanes, slot, with_r));
    }
    for (int i = 0; i < vectors; ++i) {
      const int index = first + i / kParts, lane = i % kParts * kLanes;
      const uint32_t live = fragments.blocks[index].any_sample() >> lane & kAllLanes;
      if (kParts == 1 || live) serve(lookups[i], live, texels[index], lane);
    }
  }
}

// When one image and one filter serve every level of detail.
template <Kind kKind, Filter kFilter>
void sample_one_image(Batch& batch, int place) {
  Fragments& fragments = fragments_of(batch);
  const TextureUnit& unit = fragments.state->units[place];
  typename Sampler<kKind>::Room room;
  Sampler<kKind> sampler(*unit.texture, room);
  fill_texels(
      fragments, unit, kKind == Kind::General, [](const TexCoords& at) PINHOLE_LAMBDA { return at; },
      [&](const TexCoords& at, uint32_t /*live*/, BlockColors& texels, int lane)
          PINHOLE_LAMBDA { sampler.template from_base<kFilter>(at, texels, lane); });
  sampler.finish();
}

template <Kind kKind, bool kCube>
void sample_by_detail(Batch& batch, int place) {
  Fragments& fragments = fragments_of(batch);
  const TextureUnit& unit = fragments.state->units[place];
  const Detail detail(unit);
  typename Sampler<kKind>::Room room;
  Sampler<kKind> sampler(*unit.texture, room);
  const auto prepare = [&](TexCoords at) PINHOLE_LAMBDA {
    TexCoords across = step_in_quad<1>(at), up = step_in_quad<2>(at);
    const I32 face = kCube ? choose_face(at, across, up) : splat(0);
    const I32 longest = Max(detail.squared_length(across), detail.squared_length(up));
    return Lookup{at, detail.level_for(detail.level_of_detail(longest)), face};
  };
  fill_texels(fragments, unit, kCube || kKind == Kind::General, prepare,
              [&](const Lookup& lookup, uint32_t live, BlockColors& texels, int lane)
                  PINHOLE_LAMBDA { sampler.from_levels(lookup, live, texels, lane); });
  sampler.finish();
}

// EXT_texture_filter_anisotropic: the mean of probes along the footprint's longer side, from a finer level.
template <Kind kKind>
void sample_anisotropic(Batch& batch, int place) {
  Fragments& fragments = fragments_of(batch);
  const TextureUnit& unit = fragments.state->units[place];
  const Detail detail(unit);
  typename Sampler<kKind>::Room room;
  Sampler<kKind> sampler(*unit.texture, room);
  const auto most = static_cast<float>(std::min(unit.texture->max_anisotropy, kMaxAnisotropy));
  BlockColors probed[kMaxAnisotropy];
  const auto serve = [&](const TexCoords& at, uint32_t live, BlockColors& texels, int lane) PINHOLE_LAMBDA {
    const TexCoords across = step_in_quad<1>(at), up = step_in_quad<2>(at);
    const I32 across_length = detail.squared_length(across), up_length = detail.squared_length(up);
    const Mask wide = across_length > up_length;
    const F32 longer = BitCast(kF32, Max(across_length, up_length));
    const F32 shorter = at_least(BitCast(kF32, Min(across_length, up_length)), splat(1.0f));
    const F32 probes = clamp(Floor(Sqrt(longer / shorter) + splat(0.5f)), 1.0f, most), share = splat(1.0f) / probes;
    const I32 level = detail.level_for(detail.level_of_detail(BitCast(kI32, Abs(longer * share * share))));
    const auto takes = [&](int probe) PINHOLE_LAMBDA { return less(splat(static_cast<float>(probe)), probes); };

    int count = 0;
    for (; live; live &= bits_of(takes(++count))) {
      const F32 along = (splat(static_cast<float>(count) + 0.5f) * share) - splat(0.5f);
      const TexCoords probe = {at.s + along * select(wide, across.s, up.s), at.t + along * select(wide, across.t, up.t),
                               at.r};
      sampler.from_levels({probe, level, splat(0)}, live, probed[count], 0);
    }
    sampler.finish();
    Color sum = unpack(splat(0));
    for (int i = 0; i < count; ++i) sum = select_color(takes(i), add(sum, probed[i].get(0)), sum);
    const I16 weight = twice(nearest_small(Min(share * splat(32768.0f), splat(32767.0f))));
    texels.set(lane, {MulFixedPoint15(sum.rb, weight), MulFixedPoint15(sum.ga, weight)});
  };
  fill_texels(
      fragments, unit, kKind == Kind::General, [](const TexCoords& at) PINHOLE_LAMBDA { return at; }, serve);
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
