#include "inspect/call_tree.h"

#include <algorithm>

#include "inspect/page_limits.h"

namespace pinhole::inspect {

void CallTree::add(Row row) {
  ++version_;
  const std::string_view kind = row.kind;
  row.parent = open_.empty() ? -1 : open_.back().second;
  const bool is_message = kind != "step" && kind != "call" && kind != "group";
  if (is_message && !rows_.empty() && rows_.back().text == row.text && rows_.back().parent == row.parent) {
    ++rows_.back().repeats;
  } else if (rows_.size() < kMostRows || kind == "step") {
    rows_.push_back(std::move(row));
  } else {
    left_some_out_ = true;
  }
}

void CallTree::open(Opener opener, std::string text) {
  add({"group", std::move(text)});
  open_.emplace_back(opener, left_some_out_ ? -1 : static_cast<int>(rows_.size()) - 1);
}

bool CallTree::close(Opener opener) {
  ++version_;
  const auto found =
      std::find_if(open_.rbegin(), open_.rend(), [&](const auto& entry) { return entry.first == opener; });
  if (found == open_.rend()) return false;
  open_.erase(std::next(found).base());
  return true;
}

Json CallTree::json() const {
  Json rows = Json::array();
  for (const Row& row : rows_) {
    Json entry = Json::object();
    entry.set("kind", row.kind).set("text", row.text).set("index", row.index).set("parent", row.parent);
    if (row.repeats > 1) entry.set("repeats", row.repeats);
    const auto is_this = [&](const auto& branch) { return branch.second == rows.size(); };
    if (std::ranges::any_of(open_, is_this)) entry.set("unclosed", true);
    rows.add(entry);
  }
  return rows;
}

}  // namespace pinhole::inspect
