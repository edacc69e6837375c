#include "inspect/matrix_history.h"

#include "inspect/page_limits.h"

namespace pinhole::inspect {

int place_in(Json& calls, MatrixCall* call) {
  if (!call || call->place >= 0) return call ? call->place : -1;
  Json entry = Json::object();
  entry.set("name", call->name).set("arguments", std::span(call->arguments));
  entry.set("matrix", std::span(call->result.data(), 16)).set("previous", place_in(calls, call->previous.get()));
  if (call->follows_others) entry.set("followsOthers", true);
  return call->place = calls.add(entry).size() - 1;
}

int MatrixHistory::chosen_stack() const {
  const GLenum mode = context_.state.transform.matrix_mode;
  if (mode == GL_COLOR) return kColorStack;
  return mode == GL_MODELVIEW ? 0 : mode == GL_PROJECTION ? 1 : 2 + context_.state.texture.active;
}

MatrixCall* MatrixHistory::follow(gl::Inspector::MatrixChange change, std::string_view name,
                                  std::span<const double> arguments) {
  using Change = gl::Inspector::MatrixChange;
  const int which = chosen_stack();
  const gl::Matrices& matrices = context_.matrices;
  const gl::MatrixStack& stack = which == 0             ? matrices.modelview
                                 : which == 1           ? matrices.projection
                                 : which == kColorStack ? matrices.color
                                                        : matrices.texture[which - 2];
  std::shared_ptr<MatrixCall>& top = tops_[which][stack.depth - 1];
  if (change == Change::Push) top = tops_[which][stack.depth - 2];
  if (change != Change::Load && change != Change::Multiply) return nullptr;

  MatrixCall call = {std::string(name), {arguments.begin(), arguments.end()}, stack.top()};
  if (change == Change::Multiply && top) {
    call.follows_others = top->length == kLongestMatrixHistory;
    if (!call.follows_others) call.previous = top, call.length = top->length + 1;
  }
  top = std::make_shared<MatrixCall>(std::move(call));
  return top.get();
}

}  // namespace pinhole::inspect
