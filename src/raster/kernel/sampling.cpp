// Chooses the images of a texture that a fragment samples: cube faces, levels of detail and anisotropic probes (OpenGL
// 1.5 sections 3.8.6 and 3.8.8).
#include "raster/kernel/footprints.h"
#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

constexpr int kOneLevel = 256;  // levels of detail are fixed point

PINHOLE_INLINE TexCoords coordinates_at(const Plane& plane, Place place, bool with_r) {
  TexCoords at = {place.value(plane, 0), place.value(plane, 1), with_r ? place.value(plane, 2) : splat(0.0f)};
  const auto bits = [](float value) { return std::bit_cast<uint32_t>(value); };
  if ((bits(plane.at.w) ^ bits(1.0f)) | (bits(plane.dx.w) | bits(plane.dy.w)) << 1) [[unlikely]] {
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
  PINHOLE_INLINE explicit Detail(const TextureUnit& unit) {
    const Texture& texture = *unit.texture;
    const format::Image& base = texture.images[0];
    const auto inner = [&](int size) { return static_cast<float>(size - 2 * texture.border); };
    const float width = inner(base.width);
    switch (texture.shape) {
      case TextureShape::Line: size_ = {width, 0, 0}; break;
      case TextureShape::Plane: size_ = {width, inner(base.height), 0}; break;
      case TextureShape::Rectangle: size_ = {1, 1, 0}; break;
      case TextureShape::Volume: size_ = {width, inner(base.height), inner(base.layers)}; break;
      default: size_ = {width, width, width};
    }
    const auto fixed = [](float levels) { return static_cast<int>(math::clamp(levels, -64.0f, 64.0f) * kOneLevel); };
    bias_ = fixed(unit.lod_bias) - 127 * kOneLevel / 2;
    min_lod_ = fixed(texture.min_lod);
    max_lod_ = fixed(texture.max_lod);
    const bool sharpens = texture.magnify == Filter::Linear && texture.minify == Filter::Nearest;
    magnify_up_to_ = sharpens && texture.mip != MipFilter::None ? kOneLevel / 2 : 0;
    rounding_ = texture.mip == MipFilter::Linear ? 0 : kOneLevel / 2 - 1;
    last_ = texture.mip == MipFilter::None ? 0 : (texture.level_count - 1) * kOneLevel;
  }

  // The square of a step's length in texels, as the bits of a float. They order as the floats do, with NaN on top.
  PINHOLE_INLINE I32 squared_length(const TexCoords& step) const {
    const F32 u = step.s * splat(size_.x), v = step.t * splat(size_.y), w = step.r * splat(size_.z);
    F32 sum = u * u;
    if (size_.y != 0) sum = sum + v * v;
    if (size_.z != 0) sum = sum + w * w;
    return BitCast(kI32, Abs(sum));
  }

  // That of the longer step within each quad, for a flat texture. The quad's lanes work on one product each.
  PINHOLE_INLINE I32 longest_in_quad(const TexCoords& at) const {
    const F32 lower = InterleaveLower(kF32, at.s, at.t), upper = InterleaveUpper(kF32, at.s, at.t);
    const F32 steps = hn::CombineShiftRightBytes<8>(kF32, upper, lower) - BitCast(kF32, DupEven(BitCast(kU64, lower)));
    const F32 texels = steps * InterleaveLower(kF32, splat(size_.x), splat(size_.y)), squares = texels * texels;
    const I32 lengths = BitCast(kI32, Abs(squares + Shuffle2301(squares)));
    return Max(lengths, Shuffle1032(lengths));
  }

  // The level to sample, with the share of the next below it; -1 to magnify.
  PINHOLE_INLINE I32 level_for(I32 squared_length) const {
    // A float's bits are its logarithm, linear between powers of two.
    const I32 lod = clamp(hn::ShiftRight<16>(squared_length) + splat(bias_), min_lod_, max_lod_);
    return select(lod > splat(magnify_up_to_), Min(lod + splat(rounding_), splat(last_)), splat(-1));
  }

 private:
  math::Vec3 size_;
  int bias_, min_lod_, max_lod_, magnify_up_to_, rounding_, last_;
};

// What a vector of fragments asks of a texture.
struct Lookup {
  TexCoords at;  // folded
  I32 level;     // as from `level_for`, and counted on through the faces' readings

  PINHOLE_INLINE int choice(int lane) const { return reinterpret_cast<const Lane*>(&level)[lane] >> 8; }
  PINHOLE_INLINE Mask lanes_choosing(int choice) const { return hn::ShiftRight<8>(level) == splat(choice); }

 private:
  using Lane [[gnu::may_alias]] = int32_t;
};

// Any texture. Each choice among the `live` lanes is sampled in turn.
[[gnu::noinline]] Color look_up(const Texture& texture, const Lookup& lookup, uint32_t live) {
  Color result = unpack(splat(0));
  while (live) {
    const int choice = lookup.choice(std::countr_zero(live));
    const Reading& reading = texture.readings[choice + 1];
    const format::Image* const image = &texture.images[reading.image];
    Color color = sample_general(texture, image[0], reading.filter, lookup.at);
    if (reading.mixes_with_next)
      color = mix(color, sample_general(texture, image[1], reading.filter, lookup.at), weight_of(lookup.level));
    result = select_color(lookup.lanes_choosing(choice), color, result);
    live &= ~bits_of(lookup.lanes_choosing(choice));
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

  PINHOLE_INLINE Sampler(const Texture& texture, Room& room) : texture_(texture), quick_(room) {}

  PINHOLE_INLINE TexCoords folded(const TexCoords& at) const {
    const auto along = [&](F32 coordinate, int axis) PINHOLE_LAMBDA {
      return fold(coordinate, kKind == Kind::PlainRepeating ? Wrap::Repeat : texture_.wrap[axis]);
    };
    const bool folds_r = kKind == Kind::General && texture_.shape == TextureShape::Volume;
    return {along(at.s, 0), along(at.t, 1), folds_r ? along(at.r, 2) : at.r};
  }

  PINHOLE_INLINE void from_base(Filter filter, const TexCoords& at, BlockColors& result, int lane) {
    quick_.make_room();
    if (kKind != Kind::General && quick_.add(*readings_, filter, at, result, lane)) return;
    result.set(lane, sample_general(texture_, texture_.images[0], filter, TexCoords(at)));
  }

  // Lanes nearly always agree on their images. Where they don't, each choice is mixed in where it applies.
  PINHOLE_INLINE void from_levels(const Lookup& lookup, uint32_t live, BlockColors& result, int lane) {
    if (kKind == Kind::General) return result.set(lane, look_up(texture_, lookup, live));
    uint32_t left = live;
    do {
      const int choice = lookup.choice(std::countr_zero(left));
      const Reading* const reading = readings_ + choice + 1;
      const Mask served = lookup.lanes_choosing(choice);
      const auto add = [&](const Reading& one)
                           PINHOLE_LAMBDA { return quick_.add(one, one.filter, lookup.at, result, lane); };
      quick_.make_room();
      if (!add(reading[0])) return start_over(lookup, live, result, lane);
      if (left != live) quick_.mix_in_last(halves(IfThenElseZero(served, lanes(splat16(kAll)))));
      if (reading->mixes_with_next) {
        if (!add(reading[1])) return start_over(lookup, live, result, lane);
        quick_.mix_in_last(halves(IfThenElseZero(served, lanes(weight_of(lookup.level)))));
      }
      left &= ~bits_of(served);
    } while (left);
  }

  PINHOLE_INLINE void finish() { quick_.finish(); }

 private:
  static constexpr int16_t kAll = 32767;  // as a weight, near enough to 1 to give 8-bit values exactly

  PINHOLE_INLINE void start_over(const Lookup& lookup, uint32_t live, BlockColors& result, int lane) {
    quick_.finish();
    result.set(lane, look_up(texture_, lookup, live));
  }

  const Texture& texture_;
  const Reading* const readings_ = texture_.readings.data();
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
  decltype(prepare(TexCoords())) lookups[kAtOnce][kParts];
  for (int first = 0, count = fragments.count; first < count; first += kAtOnce) {
    const int blocks = std::min(kAtOnce, count - first);
    for (int i = 0; i < blocks; ++i) {
      const Plane& plane = fragments.blocks[first + i].primitive->planes[slot];
      for (int part = 0; part < kParts; ++part) {
        const Place place = Place::in_perspective(fragments, first + i, part * kLanes);
        lookups[i][part] = prepare(coordinates_at(plane, place, with_r));
      }
    }
    for (int i = 0; i < blocks; ++i) {
      const uint32_t in_block = fragments.blocks[first + i].any_sample();
      for (int part = 0; part < kParts; ++part) {
        const uint32_t live = in_block >> part * kLanes & kAllLanes;
        if (live) serve(lookups[i][part], live, texels[first + i], part * kLanes);
      }
    }
  }
}

// When one image and one filter serve every level of detail.
template <Kind kKind, Filter kFilter>
void sample_one_image(Batch& batch, int place) {
  Fragments& fragments = fragments_of(batch);
  const TextureUnit& unit = fragments.state->units[place];
  BlockColors* const texels = fragments.texels[unit.index];
  const int slot = fragments.state->layout.texture[unit.index];
  typename Sampler<kKind>::Room room;
  Sampler<kKind> sampler(*unit.texture, room);
  for_each_vector(fragments, [&](const Block& block, int index, int lane) PINHOLE_LAMBDA {
    if (kLanes < kBlockPixels && !(block.any_sample() >> lane & kAllLanes)) return;
    const TexCoords at = coordinates_at(block.primitive->planes[slot], Place::in_perspective(fragments, index, lane),
                                        kKind == Kind::General);
    sampler.from_base(kFilter, sampler.folded(at), texels[index], lane);
  });
  sampler.finish();
}

template <Kind kKind, bool kCube>
void sample_by_detail(Batch& batch, int place) {
  Fragments& fragments = fragments_of(batch);
  const TextureUnit& unit = fragments.state->units[place];
  const Detail detail(unit);
  const int levels_in_face = (unit.texture->level_count + 1) * kOneLevel;
  typename Sampler<kKind>::Room room;
  Sampler<kKind> sampler(*unit.texture, room);
  const auto prepare = [&](TexCoords at) PINHOLE_LAMBDA {
    if (!kCube && kKind != Kind::General)
      return Lookup{sampler.folded(at), detail.level_for(detail.longest_in_quad(at))};
    TexCoords across = step_in_quad<1>(at), up = step_in_quad<2>(at);
    const I32 face = kCube ? choose_face(at, across, up) : splat(0);
    const I32 level = detail.level_for(Max(detail.squared_length(across), detail.squared_length(up)));
    return Lookup{sampler.folded(at), level + face * splat(levels_in_face)};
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
    const I32 level = detail.level_for(BitCast(kI32, Abs(longer * share * share)));
    const auto takes = [&](int probe) PINHOLE_LAMBDA { return less(splat(static_cast<float>(probe)), probes); };

    int count = 0;
    for (; live; live &= bits_of(takes(++count))) {
      const F32 along = (splat(static_cast<float>(count) + 0.5f) * share) - splat(0.5f);
      const TexCoords probe = {at.s + along * select(wide, across.s, up.s), at.t + along * select(wide, across.t, up.t),
                               at.r};
      sampler.from_levels({sampler.folded(probe), level}, live, probed[count], 0);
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
    const bool repeats =
        texture.wrap[0] == Wrap::Repeat && texture.wrap[1] == Wrap::Repeat && texture.aprons_are_current;
    list.add(!texture.is_plain() ? sampling_stage<Kind::General>(texture)
             : repeats           ? sampling_stage<Kind::PlainRepeating>(texture)
                                 : sampling_stage<Kind::Plain>(texture),
             place);
  }
}

PINHOLE_END_KERNEL
