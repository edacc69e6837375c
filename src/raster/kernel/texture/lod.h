// Which of a texture's images a fragment needs: the cube's face and the level of detail (OpenGL 1.5 sections 3.8.6 and
// 3.8.8).
#pragma once

#include "raster/kernel/texture/texel.h"
#include "raster/state.h"

PINHOLE_BEGIN_KERNEL(raster)

constexpr int kOneLevel = 256;  // levels of detail are fixed point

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
class Lod {
 public:
  PINHOLE_INLINE explicit Lod(const TextureUnit& unit) {
    const Texture& texture = *unit.texture;
    const format::Image& base = texture.images[0].image;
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
    bias_ = splat(fixed(unit.lod_bias) - 127 * kOneLevel / 2);
    min_lod_ = splat(fixed(texture.min_lod));
    max_lod_ = splat(fixed(texture.max_lod));
    const bool sharpens = texture.magnify == Filter::Linear && texture.minify == Filter::Nearest;
    magnify_up_to_ = splat(sharpens && texture.mip != MipFilter::None ? kOneLevel / 2 : 0);
    rounding_ = splat(texture.mip == MipFilter::Linear ? 0 : kOneLevel / 2 - 1);
    last_ = splat(texture.mip == MipFilter::None ? 0 : (texture.level_count - 1) * kOneLevel);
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
    // A 1D texture has no size along t. Its steps there are masked, since an infinite one times 0 would not be 0.
    const F32 sizes = InterleaveLower(kF32, splat(size_.x), splat(size_.y));
    const F32 texels = IfThenElseZero(sizes != splat(0.0f), steps) * sizes, squares = texels * texels;
    const I32 lengths = BitCast(kI32, Abs(squares + Shuffle2301(squares)));
    return Max(lengths, Shuffle1032(lengths));
  }

  // The level to sample, with the share of the next below it; -1 to magnify.
  PINHOLE_INLINE I32 level_for(I32 squared_length) const {
    // A float's bits are its logarithm, linear between powers of two.
    const I32 lod = Min(Max(hn::ShiftRight<16>(squared_length) + bias_, min_lod_), max_lod_);
    return select(lod > magnify_up_to_, Min(lod + rounding_, last_), splat(-1));
  }

 private:
  math::Vec3 size_;
  I32 bias_, min_lod_, max_lod_, magnify_up_to_, rounding_, last_;
};

PINHOLE_END_KERNEL
