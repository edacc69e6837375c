// Shadows a context's matrix stacks with the calls that made each matrix, in whichever frame they came.
#pragma once

#include "inspect/core.h"
#include "inspect/json.h"

namespace pinhole::inspect {

struct MatrixCall {
  std::string name;
  std::vector<double> arguments;
  Mat4 result;
  std::shared_ptr<MatrixCall> previous;  // what it multiplied
  int length = 1;                        // of the history that it ends
  bool follows_others = false;           // which are forgotten
  int place = -1;                        // in the page's list
};

// Adds the call and its history to the page's list, if they are not there yet. -1 for none, which is the identity.
int place_in(Json& calls, MatrixCall* call);

class MatrixHistory {
 public:
  explicit MatrixHistory(const gl::Context& context) : context_(context) {}

  // The stack that calls go to.
  int chosen_stack() const;

  // After the context has made the change. Returns the new call, for a load or a multiplication.
  MatrixCall* follow(gl::Inspector::MatrixChange change, std::string_view name, std::span<const double> arguments);

  MatrixCall* modelview() const { return tops_[0][context_.matrices.modelview.depth - 1].get(); }
  MatrixCall* projection() const { return tops_[1][context_.matrices.projection.depth - 1].get(); }
  MatrixCall* texture(int unit) const { return tops_[2 + unit][context_.matrices.texture[unit].depth - 1].get(); }

 private:
  static constexpr int kColorStack = 2 + kTextureUnits;

  const gl::Context& context_;
  std::shared_ptr<MatrixCall> tops_[kColorStack + 1][kMatrixStackDepth];
};

}  // namespace pinhole::inspect
