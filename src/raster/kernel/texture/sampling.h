// The stages that sample one texture unit. `unit` counts among the state's units.
#pragma once

#include "raster/kernel/stages.h"

PINHOLE_BEGIN_KERNEL(raster)

// This leaves the unit's texels in the batch.
void add_sampling(const State& state, int unit, StageList& list);

// GL_MODULATE and GL_REPLACE on any format are one product of the texel and the previous colour, with some channels of
// either taken as 1. This is that product and its unit, as the argument of a stage.
struct Product {
  enum Factors : uint8_t { kNotAProduct = 0, kTexel = 1, kPreviousColor = 2, kBothFactors = 3 };

  uint16_t unit;
  Factors rgb, alpha;

  // What makes those channels of one factor 1, when it is ORed in.
  Pixel ones_of(Factors factor) const {
    return (rgb & factor ? 0 : ~format::kAlphaBits) | (alpha & factor ? 0 : format::kAlphaBits);
  }
};

// Whether span.cpp can sample the unit. If so, `add_sampling` has it do that.
bool has_span(const State& state, int unit);
void add_sampling_span(const State& state, int unit, StageList& list);

// Whether it can also find the product. In the first unit, that stage interpolates the primary colour too.
bool has_product_span(const State& state, Product product);
void add_product_span(const State& state, Product product, StageList& list);

PINHOLE_END_KERNEL
