// Finds the depths of a tile that has not been drawn, from its triangles. For one texel that is:
//
//   depth = what the pass cleared to;
//   for (triangle : those in the tile) if (it covers the texel, and passes the depth test) depth = its depth there;
//
// Coverage and the planes are those that drawing would use, and so the bits are the same.
#pragma once

#include "raster/binned_depth.h"
#include "raster/kernel/tile_layout.h"

PINHOLE_BEGIN_KERNEL(raster)

// In each of the `live` lanes, the texels at every pair of `side` columns and `side` rows. All are in one tile.
struct TexelSquares {
  int side, tile;
  uint32_t live;
  int neighbours;  // how many lanes, live or not, are in that tile
  const I32 *columns, *rows;
};

// For BinnedDepth.
void find_insets(const PrimitiveList& list, uint32_t* insets);

class BinnedDepthReader {
 public:
  explicit BinnedDepthReader(Workspace* workspace) : workspace_(workspace) {}

  // Sets the live lanes of `words`, row by row. If it is better to draw the tile, this does that and returns false.
  bool read(BinnedDepth& pass, const Buffer& buffer, const TexelSquares& squares, I32* words);

 private:
  static constexpr int kKnownAcross = 8, kMostCandidates = 16384, kMostTriangles = 512;
  static constexpr int kAtOnce = 32;  // candidates whose boxes are tested

  // After set-up, measured from the tile's first texel.
  struct Triangle {
    struct {
      int32_t a, b, start;
    } edges[3];
    DepthPlane plane;
    struct {
      int x0, y0, x1, y1;
    } box;  // A math::Rect would be set to zeros, for each tile that is drawn.
    Compare compare;
    bool covers_tile;
  };

  // Neighbouring fragments mostly sample the same tiles, so what has been found out about a tile is kept.
  struct KnownTile {
    const BinnedDepth* pass;
    int tile, first, end;  // its candidates
    int budget;            // what its lookups may still cost before it is worth drawing
  };

  void forget() { in_use_ = 0, candidate_count_ = triangle_count_ = 0; }
  bool list_candidates(const BinnedDepth& pass, int column, int row);
  std::pair<const PrimitiveList&, const Primitive&> find_candidate(const BinnedDepth& pass, int candidate) const;
  const Triangle& set_up(const BinnedDepth& pass, int candidate, const math::Rect& area);
  template <int kSide>
  void test_candidates(KnownTile& known, DepthFormat format, const math::Rect& area, const TexelSquares& squares,
                       I32* words);

  Workspace* const workspace_;
  uint64_t in_use_ = 0;  // a bit for each of `known_`
  int candidate_count_ = 0, triangle_count_ = 0;
  KnownTile known_[kKnownAcross * kKnownAcross];

  // A candidate is a triangle whose box touches a tile. It is set up when a lookup first falls in that box.
  static constexpr uint32_t kNotSetUp = 1u << 31, kListShift = 24;
  uint32_t insets_[kMostCandidates + kAtOnce];  // of its box from this tile's sides
  uint32_t places_[kMostCandidates + kLanes];   // in `triangles_`; or kNotSetUp, with its list and its index there
  Triangle triangles_[kMostTriangles + 1];
};

PINHOLE_END_KERNEL
